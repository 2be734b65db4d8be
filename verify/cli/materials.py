import click


@click.command("materials")
def command() -> None:
    pass
