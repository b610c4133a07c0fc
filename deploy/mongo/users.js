// Runs once, on an empty volume: a database for each service, and a user that can reach that database only.
for (const service of ["catalog", "validator", "sizing", "quote", "orders"]) {
  db.getSiblingDB(`gearquote_${service}`).createUser({
    user: service,
    pwd: process.env[`MONGO_${service.toUpperCase()}_PASSWORD`],
    roles: ["readWrite"],
  });
}
