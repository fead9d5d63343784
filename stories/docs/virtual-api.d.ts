declare module "virtual:api-tables" {
  const tables: import("./api").ApiTables;
  export default tables;
}
