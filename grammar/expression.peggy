// Expressions. Operators are read as a flat list, and `b.operations` gives them their precedence.

LoneExpression = _ @Column End

Column
  = value:Expression names:Aliases? { return names ? b.alias(value, names) : value; }

Aliases = ("as"i K / !ClauseAhead) @(Names / name:Name { return [name]; })

Expression = &{ return b.enter(offset()); } @value:Disjunction? &{ return b.leave() && value; }

Expressions = Expression|1.., Comma|

Disjunction = terms:(Negation|1.., "and"i K|)|1.., "or"i K| { return b.connect("or", terms.map((all) => b.connect("and", all))); }

Not = "not"i K / "!" ![=<>] _

Negation = nots:(Not !Close)* value:Value test:Predicate? { return b.prefixed(nots.map(() => "not"), test ? test(value) : value); }

// Each gives a function of the value before it.
Predicate
  = "is"i K not:Not? test:Identity { return (value) => b.negated(not, test(value)); }
  / "is"i K "not"i K "distinct"i K "from"i K other:Value { return (value) => b.call("<=>", value, other); }
  / "is"i K "distinct"i K "from"i K other:Value { return (value) => b.call("not", b.call("<=>", value, other)); }
  / "is"i K not:Not? "null"i K { return (value) => b.call(not ? "isnotnull" : "isnull", value); }
  / "is"i K not:Not? "unknown"i K { return (value) => b.call(not ? "$is_known" : "$is_unknown", value); }
  / not:Not? name:LikeWord all:("all"i K { return true; } / ("any"i / "some"i) K { return false; }) Open patterns:Expressions Close
    { return (value) => b.likeSeveral(name, all, Boolean(not), value, patterns); }
  / not:Not? test:Membership { return (value) => b.negated(not, test(value)); }

Identity = truth:Boolean { return (value) => b.call("<=>", value, truth); }

Membership
  = "between"i K low:Value "and"i K high:Value { return (value) => b.call("between", value, low, high); }
  / "in"i K plan:Subquery { return (value) => b.inQuery(value, plan); }
  / "in"i K Open list:Expressions Close { return (value) => b.callOf("in", [value, ...list]); }
  / ("rlike"i / "regexp"i) K pattern:Value { return (value) => b.call("rlike", value, pattern); }
  / name:LikeWord pattern:Value escape:("escape"i K @Text)?
    { return (value) => b.like(name, value, pattern, escape, upTo()); }

LikeWord = word:$("like"i / "ilike"i) K { return word.toLowerCase(); }

Value = first:Operand rest:(Operator Operand)* { return b.operations(first, rest); }

Operator "an operator"
  = @$("<=>" / "<<" / ">>>" / ">>" / "<=" / ">=" / "<>" / "!=" / "!<" / "!>" / "==" / "||" / [-=|] !">" / [<>+*/%&^]) _
  / "div"i K { return "div"; }

Operand = signs:(!("-" _ Number) @[-+~] _)* value:Primary steps:Postfix*
  { return b.prefixed(signs, b.postfixed(value, steps)); }

Postfix
  = "[" _ key:Value "]" _ { return (value) => b.extract(value, key); }
  / "." _ name:Name { return (value) => b.extract(value, b.text(name)); }
  / "::" _ type:Type { return (value) => b.cast(value, type, false); }
  / ":" _ Name { return () => b.unsupported("Extraction from a variant"); }
  / "collate"i K Name { return () => b.unsupported("A collation"); }

Primary
  = minus:("-" _)? number:Number { return b.number(Boolean(minus), number, upTo()); }
  / text:Text { return b.text(text); }
  / ":" name:Name { return b.namedParameter(name); }
  / "?" _ { return b.positionalParameter(upTo()); }
  / "*" _ except:Except? { return b.star([], except); }
  / parameters:(Names / name:Name { return [name]; }) "->" _ body:Expression { return b.lambda(parameters, body); }
  / plan:Subquery { return b.subquery("scalar", plan); }
  / Open values:Column|1.., Comma| Close { return b.bracketed(values); }
  / "null"i K { return b.NULL; }
  / Boolean
  / "interval"i K parts:IntervalPart+ { return b.interval(parts, upTo()); }
  / SpecialForm
  / !(("case"i / "when"i / "select"i / "from"i) K) type:Name text:Quoted { return b.typed(type, text, upTo()); }
  / path:Path "." _ "*" _ except:Except? { return b.star(path, except); }
  / path:Path call:Call? { return call ? b.functionCall(path, call, upTo()) : b.column(path); }

Boolean = "true"i K { return b.truth(true); } / "false"i K { return b.truth(false); }

Except = "except"i K Open !QueryStart @Path|1.., Comma| Close

IntervalPart = sign:(@[-+] _)? amount:(text:Quoted { return [text, true]; } / digits:Digits K { return [digits, false]; }) unit:Unit toUnit:("to"i K @Unit)?
  { return { isNegated: sign === "-", amount: amount[0], isQuoted: amount[1], unit, toUnit: toUnit ?? undefined }; }

SpecialForm
  = "case"i K subject:(!("when"i K) @Expression)? arms:("when"i K @Expression "then"i K @Expression)+ otherwise:("else"i K @Expression)? "end"i K
    { return b.when(subject, arms, otherwise); }
  / isTry:"try_"i? "cast"i K Open value:Expression "as"i K type:Type Close { return b.cast(value, type, Boolean(isTry)); }
  / "exists"i K plan:Subquery { return b.subquery("exists", plan); }
  / "struct"i K Open fields:Column|.., Comma| Close { return b.callOf("struct", fields); }
  / "extract"i K Open field:Name "from"i K value:Value Close { return b.call("extract", b.text(field), value); }
  / "position"i K Open part:Value "in"i K whole:Value Close { return b.call("locate", part, whole); }
  / "substr"i "ing"i? K Open value:Value "from"i K start:Value length:(("for"i K / Comma) @Value)? Close
    { return b.call("substring", value, start, length); }
  / "overlay"i K Open value:Value "placing"i K part:Value "from"i K start:Value length:("for"i K @Value)? Close
    { return b.call("overlay", value, part, start, length); }
  / "trim"i K Open name:TrimSide? characters:(!("from"i K) @Value)? "from"i K value:Value Close
    { return b.call(name ?? "trim", characters, value); }
  / name:ByUnit Open unit:Name Comma first:Value Comma second:Value Close { return b.call(name, b.text(unit), first, second); }
  / name:$("first"i / "last"i / "any_value"i) K Open value:Expression "ignore"i K "nulls"i K Close tail:CallTail
    { return b.functionCall([name], { args: [value, b.truth(true)], ...tail }, upTo()); }

TrimSide = "both"i K { return "trim"; } / "leading"i K { return "ltrim"; } / "trailing"i K { return "rtrim"; }

ByUnit
  = ("timestampadd"i / "dateadd"i / "date_add"i) K { return "timestampadd"; }
  / ("timestampdiff"i / "datediff"i / "date_diff"i / "timediff"i) K { return "timestampdiff"; }

Call = Open isDistinct:Quantifier? args:Argument|.., Comma| Close tail:CallTail { return { isDistinct: Boolean(isDistinct), args, ...tail }; }

Quantifier = @("distinct"i K { return true; } / "all"i K { return false; }) !(Comma / Close / "from"i K)

Argument = Name "=>" { return b.unsupported("A named argument"); } / Expression

CallTail
  = withinGroup:("within"i K "group"i K Open @OrderBy Close)?
    filter:("filter"i K Open "where"i K @Expression Close)?
    ignoresNulls:(@("ignore"i K { return true; } / "respect"i K { return false; }) "nulls"i K)?
    window:("over"i K @Window)?
    { return { withinGroup, filter, ignoresNulls, window }; }

// A name, or a definition.
Window
  = Name
  / Open @Name Close
  / Open partitionBy:(("partition"i / "distribute"i / "cluster"i) K "by"i K @Expressions)? orderBy:(("order"i / "sort"i) K "by"i K @SortKeys)? frame:Frame? Close
    { return { partitionBy: partitionBy ?? [], orderBy: orderBy ?? [], ...(frame && { frame }) }; }

Frame = unit:$("rows"i / "range"i) K bounds:("between"i K @Bound "and"i K @Bound / start:Bound { return [start, 0]; })
  { return b.frame(unit.toLowerCase(), bounds); }

Bound
  = "current"i K "row"i K { return 0; }
  / "unbounded"i K isPreceding:Side { return isPreceding ? -Infinity : Infinity; }
  / value:Value isPreceding:Side { return { value, isPreceding }; }

Side = "preceding"i K { return true; } / "following"i K { return false; }

OrderBy = "order"i K "by"i K @SortKeys

SortKeys = SortKey|1.., Comma|

SortKey = value:Expression direction:(@$("asc"i / "desc"i) K)? nulls:("nulls"i K @$("first"i / "last"i) K)?
  { return b.sortKey(value, direction?.toLowerCase(), nulls?.toLowerCase()); }
