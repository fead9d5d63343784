const LOGIN = /log-?(in|on)|sign-?(in|on)|auth|sso|session/i;

/** Whether a visit to `asked` ended there. Hosts add a slash or `www.`, drop `.html`, and move to https. */
export function isSamePlace(asked: string, landed: string): boolean {
  const [from, to] = [new URL(asked), new URL(landed)];
  const placeOf = ({ host, pathname }: URL): string =>
    host.replace(/^www\./, "") + pathname.replace(/(\/index)?(\.html?)?\/?$/, "");
  const isRerouted =
    from.hash !== to.hash && (/^#[/!]./.test(from.hash) ? /^#[/!]/.test(to.hash) : LOGIN.test(to.hash));
  return placeOf(from) === placeOf(to) && !isRerouted;
}

export function whyElsewhere(landed: string): string {
  const { origin, pathname, hash } = new URL(landed);
  const place = origin + pathname + (/^#[/!]/.test(hash) ? hash.replace(/\?.*/, "") : "");
  const advice = "Give a --storage-state file from a browser that is logged in";
  return LOGIN.test(place)
    ? `It redirects to a login page, ${place}. ${advice}.`
    : `It redirects to ${place}. Give that address or, if it is a login page, a --storage-state file.`;
}
