export default async function orders(req, res) {
  await req.place();
  res.status(201).json(req.body);
}
