"""Revisions that are appended to a signed document, and what is then found of its signatures."""

import io

from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.x509.oid import ExtendedKeyUsageOID
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko.sign.validation import DocumentSecurityStore

from tests.signoff.keys import days_on, identity
from verify.signoff.signatures import inspect_signatures
from verify.signoff.signing import _Writer


def found(data, *trusted):
    return {(each.status, each.code) for each in inspect_signatures(data, trusted)[1]}


def states(data, *trusted):
    return [(each.intact, each.trusted) for each in inspect_signatures(data, trusted)[0]]


def updated(data, change, signer=None):
    """By an incremental update, which may be passed off as part of the checker's signature."""
    writer, out = _Writer(io.BytesIO(data)), io.BytesIO()
    change(writer)
    if signer:
        return signers.sign_pdf(writer, signers.PdfSignatureMetadata("checked"), signer).getvalue()
    writer.write(out)
    return out.getvalue()


def page(writer, number):
    return writer.find_page_for_modification(number)[0].get_object()


def overwrite(writer, reference, data):
    writer.objects[reference.generation, reference.idnum] = generic.StreamObject(stream_data=data)


def swap_page(writer):
    page(writer, 0)["/Contents"] = page(writer, 1).raw_get("/Contents")
    writer.update_container(page(writer, 0))


def edit_attachment(writer):
    attachment = writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1].get_object()
    overwrite(writer, attachment["/EF"].raw_get("/F"), b"edited")


def cover_page(writer):
    fields.append_signature_field(writer, fields.SigFieldSpec("cover", box=(0, 0, 595, 842)))


def field(writer, index):
    return writer.root["/AcroForm"]["/Fields"][index].get_object()


def enlarge_box(writer):
    field(writer, 1)["/Rect"] = page(writer, 0)["/MediaBox"]
    writer.update_container(field(writer, 1))


def redraw_stamp(writer):
    overwrite(writer, field(writer, 0)["/AP"].raw_get("/N"), b"0 0 99 99 re f")


def fake_stamp(writer):
    field(writer, 2)["/AP"] = field(writer, 0)["/AP"]
    writer.update_container(field(writer, 2))


def retitle(writer):
    writer.trailer["/Info"]["/Title"] = generic.TextStringObject("Another")
    writer.update_container(writer.trailer["/Info"])


def stamper_of(root, day=0):
    key = rsa.generate_private_key(65537, 2048)
    own = identity(
        "Time authority",
        root,
        key,
        (-900, 30),
        ("digital_signature",),
        ExtendedKeyUsageOID.TIME_STAMPING,
    ).signer
    return DummyTimeStamper(
        own.signing_cert, own.signing_key, fixed_dt=days_on(day).replace(microsecond=0)
    )


def time_stamped(data, stamper):
    writer = IncrementalPdfFileWriter(io.BytesIO(data))
    return signers.PdfTimeStamper(stamper).timestamp_pdf(writer, "sha256").getvalue()


def with_validation_data(data, *certificates):
    stream = io.BytesIO(data)
    contents = PdfFileReader(stream).embedded_signatures[-1].pkcs7_content
    DocumentSecurityStore.add_dss(
        stream, contents, certs=[x.signer.signing_cert for x in certificates]
    )
    return stream.getvalue()
