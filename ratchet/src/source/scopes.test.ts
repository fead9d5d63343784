import { afterAll, expect, test } from "vitest";
import { Compiler } from "../compiler/compiler";
import { listScopes, scopeAt } from "./scopes";

const compiler = new Compiler(process.cwd());
afterAll(() => compiler.close());

test.each([
  ["const value = HERE;", "."],
  ["function f() { [].map(() => HERE); }", ".f"],
  ["/** HERE */\nexport const f = () => 1;", ".f"],
  ["const a = 1, b = function named() { HERE };", ".b"],
  ["const Card = memo(forwardRef((p) => <p>{HERE}</p>)) as Type;", ".Card"],
  ["const Card = connect(state)(function Inner() { HERE });", ".Card"],
  ["const Linked = connect(HERE)(Card);", ".Linked"],
  ["const Box = styled.div`${HERE}`;", ".Box"],
  ["const pick = flag ? () => HERE : null;", ".pick"],
  ["function Page() { const onKey = useCallback(() => HERE, []); }", ".Page.onKey"],
  ["function Page() { const save = limit({ ms: 1 }, () => HERE); }", ".Page.save"],
  ["function Page() { useEffect(function sync() { HERE }); }", ".Page.sync"],
  ["function Page({ onClose = () => HERE }) {}", ".Page.onClose"],
  ["function f() { const total = rows.reduce(() => HERE); }", ".f"],
  ["function f() { const options = { retries: HERE }; }", ".f"],
  ["function f() { const handlers = { open() { HERE } }; }", ".f.handlers.open"],
  ["const api = { 'a-b': { 7: () => HERE } } satisfies Api;", ".api.a-b.7"],
  ["class Shop { constructor() { this.close = () => HERE; } }", ".Shop.constructor.close"],
  ["class Shop { get total() { return HERE; } set total(v) {} }", ".Shop.get total"],
  ["class Shop { #secret = debounce(() => HERE); }", ".Shop.#secret"],
  ["class Shop { [Symbol . iterator]() { HERE } }", ".Shop.[Symbol.iterator]"],
  ["Shop.prototype.checkout = function () { HERE };", ".Shop.checkout"],
  ["module.exports.load = () => HERE;", ".load"],
  ["export default () => HERE;", ".default"],
  ["export default memo(function Card() { HERE });", ".Card"],
  ["namespace A.B { interface C { d: HERE } }", ".A.B.C"],
])("%s is in %s", (text, id) => {
  const tree = compiler.parse("/a.tsx", text);
  expect(scopeAt(tree, text.indexOf("HERE")).id).toBe(id);
  expect([...listScopes(tree).keys()]).toContain(id);
});
