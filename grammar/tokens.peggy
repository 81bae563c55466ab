// Tokens. Each takes the blanks and comments after it. A keyword is written `"select"i K`.
// Nearly every keyword of Spark SQL is also a legal name, so none is reserved here.

{
  const b = options.build;
  const upTo = () => range().start;
}

K = ![A-Za-z0-9_] _

_ "blank" = ([ \t\r\n\v\f\u00a0\u1680\u2000-\u200a\u2028\u202f\u205f\u3000] / "--" ("\\\n" / [^\r\n])* / "/*" CommentRest)*

// Comments nest. Their depth is counted, so that no text can exhaust the stack.
CommentRest = &{ return b.enterComment(); } (&{ return b.isInComment(); } CommentPart)* &{ return b.closeComment(offset()); }

CommentPart = "/*" { b.enterComment(); } / "*/" { b.leaveComment(); } / [^*/]+ / .

Open = "(" _
Close = ")" _
Comma = "," _
End = !.

Name "a name"
  = word:$[A-Za-z0-9_\u00a1-\u167f\u1681-\u1fff\u200b-\u2027\u3001-\uffff]+ !{ return b.isNumber(word); } _ { return b.word(word, upTo()); }
  / "`" text:$([^`] / "``")* "`" _ { return text.replaceAll("``", "`"); }

Names = Open @Name|1.., Comma| Close

Path
  = "identifier"i K Open name:Expression Close rest:("." _ @Name)* { return [...b.identifier(name, upTo()), ...rest]; }
  / Name|1.., "." _|

Quoted "a string"
  = "r"i text:("'" @$[^']* "'" / '"' @$[^"]* '"') _ { return text; }
  / text:$("'" ([^'\\]+ / "\\" . / "''")* "'" / '"' ([^"\\]+ / "\\" . / '""')* '"') _ { return b.unquote(text); }

Text = pieces:Quoted+ { return pieces.join(""); }

Digits = $(([0-9]+ ("." [0-9]*)? / "." [0-9]+) ("e"i [+-]? [0-9]+)?)

Number "a number" = digits:Digits suffix:$("bd"i / [lsydf]i)? K { return { digits, suffix }; }

Integer "an integer" = digits:$[0-9]+ K { return Number(digits); }

// Only the extent of a type is found here. Its meaning is that which it has in a DDL schema.
Type = text:$TypeText { return b.type(text, upTo()); }

TypeText
  = ("array"i / "map"i / "struct"i) K "<" _ &{ return b.enter(offset()); } (TypeText / Quoted / [,:] _)* &{ return b.leave(); } ">" _
  / "interval"i K (Unit ("to"i K Unit)?)?
  / Name (Open (Integer / Name)|1.., Comma| Close)? (("without"i K / "with"i K "local"i K) "time"i K "zone"i K)? ("collate"i K Name)?

Unit = unit:$(("year"i / "month"i / "week"i / "day"i / "hour"i / "minute"i / ("milli"i / "micro"i / "nano"i)? "second"i) "s"i?) K { return unit.toLowerCase(); }
