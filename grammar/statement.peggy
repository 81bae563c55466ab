// Statements. Each gives a Statement of src/plan/statement.ts.

LoneStatement = _ @Statement (";" _)* End

Statement
  = scope:With? "insert"i K insert:Insert { return { ...insert, query: scope ? scope(insert.query) : insert.query }; }
  / plan:Query { return { kind: "query", plan }; }
  / "create"i K @Create
  / "drop"i K @Drop
  / "show"i K @Show
  / "desc"i "ribe"i? K @Describe
  / "set"i K @Set
  / "reset"i K key:SettingKey? { return { kind: "reset", key: key ?? undefined }; }
  / "use"i K (Database !End)? name:Path { return { kind: "use", name }; }
  / "truncate"i K "table"i K name:Path { return { kind: "truncate", name }; }
  / "cache"i K ("lazy"i K)? "table"i K name:Path ("options"i K Properties)? query:(("as"i K)? @Query)? { return { kind: "cache", name, query: query ?? undefined }; }
  / "uncache"i K "table"i K mayBeAbsent:IfExists name:Path { return { kind: "uncache", name, mayBeAbsent }; }
  / "clear"i K "cache"i K { return { kind: "clearCache" }; }
  / ("msck"i K)? "repair"i K "table"i K name:Path { return { kind: "recoverPartitions", name }; }
  / "alter"i K "table"i K name:Path "recover"i K "partitions"i K { return { kind: "recoverPartitions", name }; }
  / "refresh"i K "table"i K name:Path { return { kind: "refresh", name }; }
  / "explain"i K (("extended"i / "formatted"i / "codegen"i / "cost"i) K)? plan:Query { return { kind: "explain", plan }; }
  / word:$OtherVerb K .* { return b.unsupported(`This form of ${word.toUpperCase()}`); }

OtherVerb
  = "add"i / "alter"i / "analyze"i / "begin"i / "call"i / "comment"i / "declare"i / "delete"i / "execute"i / "explain"i
  / "list"i / "load"i / "merge"i / "msck"i / "refresh"i / "repair"i / "replace"i / "update"i

Database = ("database"i / "schema"i / "namespace"i) K

IfExists = found:("if"i K "exists"i K)? { return Boolean(found); }

IfNotExists = found:("if"i K Not "exists"i K)? { return Boolean(found); }

Comment = "comment"i K @Text

Properties = Open entries:(@PropertyKey ("=" _)? @PropertyValue)|1.., Comma| Close { return Object.fromEntries(entries); }

PropertyKey = Quoted / path:Path { return path.join("."); }

PropertyValue = Text / @$("-"? Digits) K / word:$("true"i / "false"i) K { return word.toLowerCase(); }

Create
  = Database mayExist:IfNotExists name:Path clauses:DatabaseClause* { return { kind: "createDatabase", name, mayExist, ...b.merged(clauses) }; }
  / replaces:("or"i K "replace"i K)? scope:ViewScope "view"i K mayExist:IfNotExists name:Path body:ViewBody
    { return b.createView({ name, scope, replaces: Boolean(replaces), mayExist, ...body }, upTo()); }
  / "table"i K mayExist:IfNotExists name:Path "like"i K source:Path clauses:TableClause* { return b.createTable({ name, mayExist, like: source }, clauses); }
  / replaces:("or"i K "replace"i K)? ("external"i K)? "table"i K mayExist:IfNotExists name:Path fields:Fields? clauses:TableClause* query:(("as"i K)? @Query)?
    { return b.createTable({ name, mayExist, replaces: Boolean(replaces), fields, query }, clauses); }
  / ("or"i K "replace"i K)? (("temporary"i / "temp"i) K)? word:$("function"i / "index"i / "procedure"i) K .* { return b.unsupported(`CREATE ${word.toUpperCase()}`); }

DatabaseClause
  = comment:Comment { return { comment }; }
  / "location"i K location:Text { return { location }; }
  / "with"i K "db"i? "properties"i K Properties { return {}; }

ViewScope = isGlobal:("global"i K)? ("temporary"i / "temp"i) K { return isGlobal ? "global" : "session"; } / "" { return "lasting"; }

// Columns come first, as to read `(a COMMENT '…')` as fields would raise an error for the type.
ViewBody
  = columns:(Open @(Name Comment?)|1.., Comma| Close)? comment:Comment?
    properties:("tblproperties"i K @Properties)? "as"i K plan:Query
    { return { plan: b.viewColumns(plan, columns), comment: comment ?? undefined, properties: properties ?? {} }; }
  / fields:Fields? "using"i K format:Name options:("options"i K @Properties)?
    { return { plan: b.read(format, options, fields) }; }

Fields = Open !QueryStart @Field|1.., Comma| Close

Field = name:Name type:Type clauses:FieldClause* { return Object.assign({ name, type }, ...clauses); }

FieldClause
  = Not "null"i K { return { isRequired: true }; }
  / comment:Comment { return { comment }; }
  / word:$("default"i / "generated"i) K { return b.unsupported(`A column's ${word.toUpperCase()} clause`); }

TableClause
  = "using"i K path:Path { return { format: path.join(".") }; }
  / "options"i K options:Properties { return { options }; }
  / "partitioned"i K "by"i K Open partitionBy:(Field / Name)|1.., Comma| Close { return { partitionBy }; }
  / "location"i K location:Text { return { location }; }
  / comment:Comment { return { comment }; }
  / "tblproperties"i K properties:Properties { return { properties }; }
  / "clustered"i K "by"i K columns:Names sortBy:("sorted"i K "by"i K @Names)? "into"i K count:Integer "buckets"i K
    { return { buckets: { count, columns, sortBy: sortBy ?? [] } }; }
  / word:$("clustered"i / "cluster"i / "stored"i / "row"i / "skewed"i) K { return b.unsupported(`A table's ${word.toUpperCase()} clause`); }

Insert = overwrites:("overwrite"i K { return true; } / "into"i K { return false; }) ("table"i K)? name:Path
    partition:("partition"i K Open @(@Name @("=" _ @Operand)?)|1.., Comma| Close)?
    columns:(!QueryStart @Names / "by"i K "name"i K { return "byName"; })? query:Query
  { return { kind: "insert", name, overwrites, partition: b.fixedPartition(partition), columns: columns ?? undefined, query }; }

Drop
  = Database mayBeAbsent:IfExists name:Path mode:(@$("cascade"i / "restrict"i) K)?
    { return { kind: "dropDatabase", name, mayBeAbsent, cascades: mode?.toLowerCase() === "cascade" }; }
  / word:$("table"i / "view"i) K mayBeAbsent:IfExists name:Path ("purge"i K)? { return { kind: "drop", expected: word.toLowerCase(), name, mayBeAbsent }; }
  / ("temporary"i K)? word:$("function"i / "variable"i / "index"i) K .* { return b.unsupported(`DROP ${word.toUpperCase()}`); }

Within = ("from"i / "in"i) K @Path

Pattern = pattern:(("like"i K)? @Text)? { return pattern ?? undefined; }

Show
  = what:$("tables"i / "views"i) K database:Within? pattern:Pattern { return { kind: "showTables", viewsOnly: what.toLowerCase() === "views", database: database ?? undefined, pattern }; }
  / ("databases"i / "schemas"i / "namespaces"i) K pattern:Pattern { return { kind: "showDatabases", pattern }; }
  / "catalogs"i K pattern:Pattern { return { kind: "showCatalogs", pattern }; }
  / "columns"i K name:Within database:Within? { return { kind: "showColumns", name: [...(database ?? []), ...name] }; }
  / origin:(@$("user"i / "system"i / "all"i) K)? "functions"i K pattern:Pattern { return { kind: "showFunctions", isUsers: origin?.toLowerCase() === "user", pattern }; }
  / "partitions"i K name:Path { return { kind: "showPartitions", name }; }
  / "tblproperties"i K name:Path key:(Open @PropertyKey Close)? { return { kind: "showProperties", name, key: key ?? undefined }; }
  / "create"i K "table"i K name:Path { return { kind: "showCreateTable", name }; }
  / "current"i K Database { return { kind: "showCurrentDatabase" }; }
  / word:$("table"i / "collations"i / "procedures"i) K .* { return b.unsupported(`SHOW ${word.toUpperCase()}`); }

Describe
  = ("query"i K)? &QueryStart !("table"i K) plan:Query { return { kind: "describeQuery", plan }; }
  / word:$("function"i / "database"i / "schema"i / "namespace"i) K Path .* { return b.unsupported(`DESCRIBE ${word.toUpperCase()}`); }
  / ("table"i K)? ("extended"i / "formatted"i) K Path .* { return b.unsupported("DESCRIBE EXTENDED"); }
  / ("table"i K &Name)? name:Path column:Path? { return { kind: "describeTable", name, column: column ?? undefined }; }

Set
  = "time"i K "zone"i K value:Text { return { kind: "set", key: "spark.sql.session.timeZone", value }; }
  / word:$("time"i / "variable"i / "var"i / "catalog"i) K &[^=.] .* { return b.unsupported(`This form of SET ${word.toUpperCase()}`); }
  / "-v"i K !"=" { return b.unsupported("SET -v"); }
  / key:SettingKey "=" value:$.* { return { kind: "set", key, value: value.replace(/[;\s]+$/, "").trim().replace(/^`(.*)`$/s, "$1") }; }
  / key:SettingKey? { return { kind: "showSettings", key: key ?? undefined }; }

SettingKey = @$[A-Za-z0-9_.:-]+ _ / Name
