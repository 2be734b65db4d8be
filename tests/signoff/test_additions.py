"""A report may hold nothing but what the program writes and what signing adds."""

import io

import pytest
from pikepdf import Dictionary, Name
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers

from tests.signoff.documents import OLDER, OTHER_BUILD, OTHER_LIBRARIES, codes, edit, resaved
from tests.signoff.keys import days_on
from tests.signoff.revisions import found, page, states, updated
from verify import Error, __version__
from verify.signoff.audit import audit
from verify.signoff.signing import sign, with_signature

SCRIPT = {"S": Name.JavaScript, "JS": "app.alert(1)"}


def white_border(pdf):
    link = Dictionary(Subtype=Name.Link, Rect=[0, 0, 500, 500], Border=[0, 0, 300], C=[1, 1, 1])
    pdf.pages[0].Annots.append(pdf.make_indirect(link))


def own_link_thickened(pdf):
    pdf.pages[0].Annots[0].BS.W = 300


def attachment(pdf):
    pdf.attachments["terms.txt"] = b"No liability."


def second_copy_of_a_file(pdf):
    pdf.attachments["spec.yaml"].obj.EF.UF = pdf.make_stream(b"another spec")


def title(pdf):
    pdf.docinfo.Title = "Approved for service"


def setting(path, **entries):
    def change(pdf):
        owner = pdf.Root
        for key in path:
            owner = owner[key]
        for key, value in entries.items():
            owner[f"/{key}"] = Dictionary(**value) if isinstance(value, dict) else value

    change.__name__ = " ".join(entries)
    return change


ADDITIONS = [
    white_border,
    own_link_thickened,
    attachment,
    second_copy_of_a_file,
    title,
    setting([], OpenAction=SCRIPT),
    setting([], OCProperties={"OCGs": []}),
    setting(["/Names"], JavaScript={"Names": []}),
    setting(["/AcroForm"], XFA=[]),
    setting(["/AcroForm", "/Fields", 0], AA={"PO": Dictionary(**SCRIPT)}),
    setting(["/Pages"], CropBox=[0, 400, 595, 842]),
    setting(["/Outlines", "/First"], A=SCRIPT),
]


@pytest.mark.parametrize("claims", [(), (OLDER,)], ids=["", "of an earlier release"])
@pytest.mark.parametrize("change", ADDITIONS, ids=lambda change: change.__name__)
def test_anything_added_fails_the_audit(report, change, claims):
    assert audit(resaved(report, change, *claims)).verdict == "fail"


@pytest.mark.parametrize(
    "change",
    [
        setting(["/Outlines", "/First"], Title="Approved"),
        lambda pdf: pdf.docinfo.__setitem__("/Author", "The chief designer"),
        lambda pdf: pdf.Root.Metadata.write(
            pdf.Root.Metadata.read_bytes().replace(b">small", b">x")
        ),
    ],
)
def test_what_a_viewer_shows_beside_the_pages_is_compared_too(report, change):
    assert "pages-differ" in codes(resaved(report, change), "fail")


def test_a_later_release_cannot_be_claimed(report):
    later = edit("report.json", f'"{__version__}"'.encode(), b'"9.0.0"')
    proof = audit(resaved(report, later))
    assert proof.verdict == "error" and "release 9.0.0" in proof.fault


def test_another_build_is_named_and_is_not_proved_or_signed(report, people):
    reworded = edit("results.json", b"is within", b"lies within")
    assert "another build" in audit(resaved(report, OTHER_BUILD)).not_proved
    assert "results-differ" not in codes(resaved(report, OTHER_BUILD, reworded))
    with pytest.raises(Error, match="another build"):
        sign(resaved(report, OTHER_BUILD), "prepared", people["prepared"].signer)


def test_other_results_from_another_build_are_neither_a_pass_nor_a_forgery(report):
    other = edit("results.json", b'"contact.length": {"value": 5', b'"contact.length": {"value": 4')
    proof = audit(resaved(report, OTHER_BUILD, other))
    assert proof.verdict == "error" and "another build" in proof.fault


def test_other_libraries_that_draw_alike_still_prove_it(report):
    assert audit(resaved(report, OTHER_LIBRARIES)).not_proved is None


def test_an_object_that_no_index_names_breaks_a_signature(prepared, root):
    touched = updated(prepared, lambda writer: writer.update_container(page(writer, 0)))
    assert states(touched, root.pem) == [(True, True)]  # a revision that changes nothing

    def hide_an_object(writer):
        stream = type(page(writer, 0)["/Contents"])(stream_data=b"\n5 0 obj\n<< >>\nendobj\n")
        writer.add_object(stream)

    assert states(updated(prepared, hide_an_object), root.pem) == [(False, False)]


def certified(report, who):
    about = signers.PdfSignatureMetadata(
        "prepared", certify=True, docmdp_permissions=fields.MDPPerm.NO_CHANGES
    )
    writer = IncrementalPdfFileWriter(io.BytesIO(report))
    return signers.sign_pdf(writer, about, who.signer).getvalue()


def locking(report, who):
    writer = IncrementalPdfFileWriter(io.BytesIO(report))
    field = writer.root["/AcroForm"]["/Fields"][0].get_object()
    lock = fields.FieldMDPSpec(fields.FieldMDPAction.INCLUDE, ["checked"])
    field["/Lock"] = writer.add_object(lock.as_sig_field_lock())
    writer.update_container(field)
    return signers.sign_pdf(writer, signers.PdfSignatureMetadata("prepared"), who.signer).getvalue()


@pytest.mark.parametrize(
    ("first", "cause"), [(certified, "no changes allowed"), (locking, "locked the field `checked`")]
)
def test_a_lock_is_named_as_the_cause(report, people, root, first, cause, monkeypatch):
    data = first(report, people["prepared"])
    assert found(data, root.pem) >= {("pass", "signature-trusted"), ("warn", "locked")}
    with pytest.raises(Error, match=cause):
        sign(data, "checked", people["checked"].signer)
    # Another program may sign it regardless.
    monkeypatch.setattr("pyhanko.sign.signers.PdfSigner._enforce_certification_constraints", print)
    proof = audit(with_signature(data, "checked", people["checked"].signer, days_on(0)))
    assert [(x.code, cause in x.text) for x in proof.findings if x.status == "fail"] == [
        ("locked", True)
    ]
