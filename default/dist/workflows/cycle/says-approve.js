// Generated from scripts/workflows/cycle/says-approve.ts by `npm run compile`. Do not edit.
const PLEASANTRY = "yes|yep|yeah|ok|okay|sim|great|good|fine|nice|perfect|excellent|awesome|cool|thanks|thank you|tested|please|go ahead|and|i|all|that['\u2019]s|that|this|it|looks?|works|to me|for me";
const APPROVAL = "approved?|aprovad[oa]|aprovo|lgtm|ship it|commit (it|this|that)";
const OPENS_WITH_APPROVAL = new RegExp(String.raw`^\W*((${PLEASANTRY})\W+)*(${APPROVAL})\b`, "i");
const RESERVATION = /\?|\b(don['’]t|but|if|except|unless|once|after|later|tomorrow|when|only|not|never|until|wait|hold (on|off)|approve (nothing|none)|mas|se|não)\b/i;
export function saysApprove(message) {
  const text = message.replace(/^\/ring:[\w-]+\s+(--)?/, "");
  return OPENS_WITH_APPROVAL.test(text) && !RESERVATION.test(text);
}
