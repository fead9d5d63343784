declare module "virtual:api-tables" {
  const tables: import("./api-tables").ApiTables;
  export default tables;
}
