// The image's health check, since it has no curl.
const { ok } = await fetch(`http://127.0.0.1:${process.env.RIVERWORTHY_PORT}/health/ready`);
process.exit(ok ? 0 : 1);
