import com.itextpdf.text.pdf.PdfReader;
import com.itextpdf.text.pdf.PdfSignatureAppearance;
import com.itextpdf.text.pdf.PdfStamper;
import com.itextpdf.text.pdf.security.BouncyCastleDigest;
import com.itextpdf.text.pdf.security.MakeSignature;
import com.itextpdf.text.pdf.security.PrivateKeySignature;
import java.io.*;
import java.security.*;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.*;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.form.PDSignatureField;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.*;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;

/** Signs one PDF for each line of input: program, digest, key file, field, input and output. */
public class Sign {
    public static void main(String[] none) throws Exception {
        BufferedReader jobs = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
        for (String line; (line = jobs.readLine()) != null; System.out.println("signed")) {
            String[] job = line.split("\t");
            KeyStore store = KeyStore.getInstance(new File(job[2]), "secret".toCharArray());
            String alias = store.aliases().nextElement();
            PrivateKey key = (PrivateKey) store.getKey(alias, "secret".toCharArray());
            Certificate[] chain = store.getCertificateChain(alias);
            try (OutputStream out = new FileOutputStream(job[5])) {
                if (job[0].equals("itext")) withIText(job[1], key, chain, job[3], job[4], out);
                else withPdfBox(job[1], key, chain, job[3], job[4], out);
            }
        }
    }

    static void withIText(String digest, PrivateKey key, Certificate[] chain, String field,
                          String in, OutputStream out) throws Exception {
        PdfStamper stamper = PdfStamper.createSignature(new PdfReader(in), out, '\0', null, true);
        PdfSignatureAppearance appearance = stamper.getSignatureAppearance();
        appearance.setVisibleSignature(field);
        MakeSignature.signDetached(appearance, new BouncyCastleDigest(),
                new PrivateKeySignature(key, digest, null), chain, null, null, null, 0,
                MakeSignature.CryptoStandard.CMS);
    }

    static void withPdfBox(String digest, PrivateKey key, Certificate[] chain, String field,
                           String in, OutputStream out) throws Exception {
        try (PDDocument document = PDDocument.load(new File(in))) {
            PDSignature signature = new PDSignature();
            signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
            signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
            signature.setSignDate(Calendar.getInstance());
            PDSignatureField box =
                    (PDSignatureField) document.getDocumentCatalog().getAcroForm().getField(field);
            box.getCOSObject().setItem("V", signature);
            document.addSignature(signature, content -> cms(digest, key, chain, content));
            document.saveIncremental(out);
        }
    }

    static byte[] cms(String digest, PrivateKey key, Certificate[] chain, InputStream content)
            throws IOException {
        try {
            CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
            generator.addSignerInfoGenerator(new JcaSimpleSignerInfoGeneratorBuilder()
                    .build(digest + "withRSA", key, (X509Certificate) chain[0]));
            generator.addCertificates(new JcaCertStore(Arrays.asList(chain)));
            return generator.generate(new CMSProcessableByteArray(content.readAllBytes())).getEncoded();
        } catch (Exception fault) {
            throw new IOException(fault);
        }
    }
}
