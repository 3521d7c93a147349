/** Has `openssl` write a self-signed certificate for 127.0.0.1, and its key. */
export async function makeCertificate(certificate, key, owner = {}) {
  const args = [
    ...["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "2", "-subj", "/CN=127.0.0.1"],
    ...["-addext", "subjectAltName=IP:127.0.0.1", "-addext", "basicConstraints=critical,CA:FALSE"],
    ...["-out", certificate, "-keyout", key],
  ];
  const { success, stderr } = await new Deno.Command("openssl", { args, cwd: "/", ...owner })
    .output();
  if (!success) throw new Error(`Cannot run openssl: ${new TextDecoder().decode(stderr)}`);
}
