// Queries. Most rules after the first relation give a function of the plan before them.

Subquery = Open &QueryStart @Query Close

QueryStart = Open* ("select"i / "with"i / "values"i / "from"i / "table"i) K

Query = &{ return b.enter(offset()); } @plan:WholeQuery? &{ return b.leave() && plan; }

WholeQuery = scope:With? body:SetOperations steps:Ordering pipe:"|>"?
  { return pipe ? b.unsupported("The pipe operator") : (scope ?? ((plan) => plan))(b.ordered(body, steps, upTo())); }

With = "with"i K isRecursive:("recursive"i K !("as"i K))? tables:CommonTable|1.., Comma|
  { return (body) => b.with(tables, Boolean(isRecursive), body, upTo()); }

CommonTable = name:Name columns:Names? levels:("max"i K "recursion"i K "level"i K @Integer)? ("as"i K)? plan:Subquery
  { return { name, columns: columns ?? undefined, levels: levels ?? undefined, plan }; }

Ordering
  = orderBy:OrderBy?
    clusterBy:("cluster"i K "by"i K @Expressions)?
    distributeBy:("distribute"i K "by"i K @Expressions)?
    sortBy:("sort"i K "by"i K @SortKeys)?
    windows:Windows?
    limit:("limit"i K @("all"i K { return null; } / Expression))?
    offset:("offset"i K @Expression)?
    { return { orderBy, clusterBy, distributeBy, sortBy, windows, limit, offset }; }

SetOperations = first:QueryTerm rest:(SetOperator Quantifier? QueryTerm)* { return b.setOperations(first, rest); }

SetOperator = word:$("union"i / "intersect"i / "except"i) K { return word.toLowerCase(); } / "minus"i K { return "except"; }

QueryTerm
  = head:SelectList from:From? tail:SelectTail { return b.select(head, from, tail, upTo()); }
  / from:From head:SelectList? tail:SelectTail { return b.select(head, from, tail, upTo()); }
  / "table"i K name:Path { return b.table(name); }
  / Values
  / Subquery

SelectList = "select"i K isDistinct:Quantifier? columns:Column|1.., Comma| { return { isDistinct: Boolean(isDistinct), columns }; }

SelectTail
  = views:LateralView*
    where:("where"i K @Expression)?
    groupBy:GroupBy?
    having:("having"i K @Expression)?
    windows:Windows?
    qualify:("qualify"i K @Expression)?
    { return { views, where, groupBy, having, windows, qualify }; }

// Where a name without AS could be an alias, these begin the next clause instead.
ClauseAhead
  = ("group"i / "order"i / "sort"i / "cluster"i / "distribute"i) K "by"i K
  / "lateral"i K "view"i K
  / "window"i K Name "as"i K
  / ("from"i / "where"i / "having"i / "qualify"i / "limit"i / "offset"i / "union"i / "intersect"i / "except"i / "minus"i / "for"i) K
    !(End / [,);] / "from"i K)

Windows = "window"i K @(@Name "as"i K @Window)|1.., Comma|

// Each item of a GROUP BY is a list of sets of keys.
GroupBy = "group"i K "by"i K @(
    items:GroupingItem|1.., Comma| tail:("with"i K @RollupOrCube / GroupingSets)? { return b.groupBy(items, tail); }
  )

GroupingItem = Analytics / key:Expression { return { key }; }

Analytics = form:RollupOrCube Open groups:KeySet|1.., Comma| Close { return { sets: b.setsOf(form, groups) }; } / GroupingSets

GroupingSets = "grouping"i K "sets"i K Open &{ return b.enter(offset()); } sets:SetItem|.., Comma| &{ return b.leave(); } Close { return { sets: sets.flat() }; }

SetItem = item:Analytics { return item.sets; } / keys:KeySet { return [keys]; }

KeySet = Open @Expression|.., Comma| Close &[,)] / key:Expression { return [key]; }

RollupOrCube = word:$("rollup"i / "cube"i) K { return word.toLowerCase(); }

From = "from"i K first:Relation rest:(Comma @CommaJoin)* { return rest.reduce((plan, step) => step(plan), first); }

// `a, b JOIN c ON …` joins c to both a and b.
CommaJoin = isLateral:Lateral? right:RelationPrimary steps:Extension*
  { return (left) => steps.reduce((plan, step) => step(plan), b.join(left, right, { type: "inner", isLateral }, upTo())); }

Relation = Lateral? first:RelationPrimary steps:Extension* { return steps.reduce((plan, step) => step(plan), first); }

Lateral = "lateral"i K !("view"i K) { return true; }

Extension = Join / Pivot / Unpivot / LateralView

Join = isNatural:("natural"i K)? type:JoinType "join"i K isLateral:Lateral? right:RelationPrimary
    criteria:("on"i K condition:Expression { return { condition }; } / "using"i K using:Names { return { using }; })?
  { return (left) => b.join(left, right, { type, isNatural: Boolean(isNatural), isLateral, ...criteria }, upTo()); }

JoinType
  = ("left"i K)? word:$("semi"i / "anti"i) K { return word.toLowerCase(); }
  / word:$("left"i / "right"i / "full"i) K ("outer"i K)? { return word.toLowerCase(); }
  / "cross"i K { return "cross"; }
  / ("inner"i K)? { return "inner"; }

RelationPrimary
  = Values
  / plan:(Subquery / Open &{ return b.enter(offset()); } @inner:Relation? &{ return b.leave() && inner; } Close) sample:Sample? alias:TableAlias?
    { return b.aliased(sample ? sample(plan) : plan, alias); }
  / name:Path Open args:Argument|.., Comma| Close alias:TableAlias? { return b.aliased(b.tableFunction(name, args), alias); }
  / name:Path sample:Sample? alias:TableAlias? { return b.aliased(sample ? sample(b.table(name)) : b.table(name), alias); }

Values = "values"i K rows:Expressions alias:TableAlias? { return b.values(rows, alias, upTo()); }

TableAlias = ("as"i K / !ClauseAhead !RelationAhead) !JoinWord name:Name columns:Names? { return { name, columns }; }

RelationAhead = ("pivot"i / "unpivot"i / "tablesample"i) K (Open / ("include"i / "exclude"i) K) / "select"i K

JoinWord = ("anti"i / "cross"i / "full"i / "inner"i / "join"i / "lateral"i / "left"i / "natural"i / "on"i / "right"i / "semi"i / "using"i / "union"i / "except"i / "intersect"i / "minus"i) K

Sample = "tablesample"i K Open size:SampleSize Close seed:("repeatable"i K Open @Integer Close)?
  { return (input) => b.sample(input, size, seed, upTo()); }

SampleSize
  = digits:Digits K "percent"i K { return Number(digits) / 100; }
  / "bucket"i K part:Integer "out"i K "of"i K whole:Integer { return part / whole; }
  / @Expression "rows"i K

LateralView = "lateral"i K "view"i K isOuter:("outer"i K)? name:Name Open args:Expression|.., Comma| Close table:Name
    columns:(("as"i K / !ClauseAhead !JoinWord !RelationAhead) @Name|1.., Comma|)?
  { return (input) => b.lateralView(input, b.callOf(name, args), Boolean(isOuter), table, columns); }

Pivot = "pivot"i K Open aggregates:Column|1.., Comma| "for"i K keys:(Open @Path|1.., Comma| Close / Path|1|) "in"i K Open values:Column|1.., Comma| Close Close
  { return (input) => b.pivot(input, aggregates, keys, values); }

Unpivot = "unpivot"i K keepsNulls:(@("include"i K { return true; } / "exclude"i K { return false; }) "nulls"i K)?
    Open valueNames:(Names / Name|1|) "for"i K variableName:Name "in"i K Open groups:UnpivotGroup|1.., Comma| Close Close alias:TableAlias?
  { return (input) => b.aliased(b.unpivot(input, groups, variableName, valueNames, Boolean(keepsNulls)), alias); }

UnpivotGroup = paths:(Open @Path|1.., Comma| Close / Path|1|) label:(("as"i K)? @Name)? { return { paths, label }; }
