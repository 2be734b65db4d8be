import click


@click.command("new")
def command() -> None:
    pass
