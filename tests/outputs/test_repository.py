import pytest

from tests.outputs.runs import spec
from verify.outputs.repository import repository_paths


def named(*paths):
    return repository_paths([spec(path=str(path)) for path in paths])


@pytest.mark.parametrize(
    ("folder", "typed"),
    [
        (".", "./specs/a.yaml"),
        (".", "{root}/specs/a.yaml"),
        ("specs", "a.yaml"),
        ("specs", "../specs/a.yaml"),
        ("..", "designs/specs/a.yaml"),
        ("/", "{root}/specs/a.yaml"),
    ],
)
def test_a_path_starts_at_the_root(repository, monkeypatch, folder, typed):
    monkeypatch.chdir(folder)
    assert named(typed.format(root=repository)) == ["specs/a.yaml"]


def test_a_submodule_keeps_its_folder(repository):
    (repository / "specs/.git").write_text("gitdir: ../.git/modules/specs")
    assert named("specs/a.yaml") == ["specs/a.yaml"]


def test_a_spec_outside_keeps_its_absolute_path(repository):
    outside = repository.with_name("designs-old") / "a.yaml"
    assert named(outside, "a.yaml") == [outside.as_posix(), "a.yaml"]


@pytest.mark.parametrize("variable", ["GITHUB_WORKSPACE", "CI_PROJECT_DIR"])
def test_a_checkout_without_git_is_known_by_its_variable(repository, monkeypatch, variable):
    (repository / ".git").rmdir()
    monkeypatch.setenv(variable, str(repository))
    monkeypatch.chdir("specs")
    assert named("a.yaml") == ["specs/a.yaml"]


def test_a_spec_from_a_mapping_goes_by_its_id():
    assert repository_paths([spec(path=None)]) == ["a"]
