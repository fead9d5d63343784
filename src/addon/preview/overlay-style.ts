/** The overlay's look. Every shape has a light edge and a shadow, so that it reads on any page. */
export const OVERLAY_CSS = /* css */ `
:host {
  all: initial !important;
  position: fixed !important;
  top: 0 !important;
  left: 0 !important;
  z-index: 2147483647 !important;
  direction: ltr !important;
  pointer-events: none !important;
}
div { box-sizing: border-box; font: 700 11px/1 "Nunito Sans", system-ui, sans-serif; user-select: none; }
.outline, .badge, .click, .key { position: fixed; }
.outline { border-radius: 8px; outline: 2px solid #0a74da; outline-offset: 2px; background: #0a74da14; }
.outline.closed { outline-style: dashed; }
.name {
  position: absolute; bottom: calc(100% + 8px); left: -4px; max-width: 280px; padding: 5px 7px; border-radius: 5px;
  overflow: hidden; text-overflow: ellipsis; white-space: nowrap; color: #fff; background: #0a66c2;
}
.name.below { top: calc(100% + 8px); bottom: auto; }
.name.inside { top: 6px; bottom: auto; left: 6px; }
.badge {
  display: grid; place-items: center; width: 20px; height: 20px; border-radius: 50%; translate: -50% -50%;
  color: #fff; background: #5c6873; box-shadow: 0 0 0 2px #fff, 0 2px 6px 1px #0005;
}
.badge.closed { scale: 0.85; }
.badge.open { background: #08806f; }
.badge.inferred { border-radius: 6px; }
.badge.renewed { color: #3b2600; background: #ffb733; }
.click {
  width: 36px; height: 36px; border: 2px solid #e5347b; border-radius: 50%; translate: -50% -50%;
  background: radial-gradient(#e5347b 4px, #e5347b2e 5px); box-shadow: 0 0 0 2px #fffc;
  animation: ripple ease-out both;
}
.key {
  bottom: 24px; left: 50vw; max-width: 80vw; padding: 10px 16px; border: 1px solid #fff5; border-radius: 9px;
  translate: -50%; overflow: hidden; white-space: pre; font-size: 16px; color: #fff; background: #1d232a;
  box-shadow: 0 3px 0 #000, 0 8px 20px #0005; animation: fade linear both;
}
@keyframes ripple { from { scale: 0.4; } 20%, 70% { scale: 1; opacity: 1; } to { scale: 1.2; opacity: 0; } }
@keyframes fade { 80% { opacity: 1; } to { opacity: 0; } }
@media (prefers-reduced-motion: reduce) { .click { animation-name: fade; } }
`;
