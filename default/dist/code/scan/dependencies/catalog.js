// Generated from scripts/code/scan/dependencies/catalog.ts by `npm run compile`. Do not edit.
export const ANY_SQL = "sql";
export const CONNECTS = new RegExp(
  "^(default|New|Open(DB)?|(Must)?[cC]onnect\\w*|Dial(URL|TLS\\w*|Config|Context)?|Parse(URL|Config)|(New|create)(Failover|Cluster|Universal|Sentinel)?(Client|Connection|Connector|Pool|Cluster|Consumer\\w*|\\w*Producer|Reader|Writer|Manager)|NewWith(Config|URL)|NewFromConfig|Client|Pool|Redis|Valkey|Cluster|Kafka|Storage|DataSource|Sequelize|knex|\\w+Client)$"
);
const go = (...paths) => `^(?:.*/)?(?:${paths.join("|")})(?:[/.]v\\d+)?$`;
const aws = (service) => go(`aws-sdk-go(?:-v2)?/service/${service}`);
const lerian = (name) => `/lib-commons(?:/v\\d+)?/commons/(?:tenant-manager/)?${name}$`;
const exact = (...names) => `^(?:${names.join("|")})$`;
const any = (...patterns) => new RegExp(patterns.join("|"));
export const CLIENTS = [
  {
    name: "postgres",
    kind: "database",
    modules: any(
      go("jackc/pgx(?:/v\\d+)?(?:/pgxpool|/stdlib)?", "lib/pq", "gorm.io/driver/postgres"),
      lerian("postgres"),
      exact("pg", "postgres", "pg-promise", "@neondatabase/serverless", "@vercel/postgres")
    )
  },
  {
    name: "mysql",
    kind: "database",
    modules: any(go("go-sql-driver/mysql", "gorm.io/driver/mysql"), exact("mysql", "mysql2(?:/promise)?"))
  },
  { name: "mongodb", kind: "database", modules: any(go("mongo-driver(?:/v2)?/mongo"), lerian("mongo"), exact("mongodb", "mongoose")) },
  {
    name: ANY_SQL,
    kind: "database",
    modules: any(go("jmoiron/sqlx"), exact("database/sql", "@prisma/client", "knex", "typeorm", "sequelize"))
  },
  { name: "dynamodb", kind: "database", modules: any(aws("dynamodb"), exact("@aws-sdk/client-dynamodb")), tlsByDefault: true },
  { name: "elasticsearch", kind: "database", modules: any(go("elastic/go-elasticsearch"), exact("@elastic/elasticsearch")) },
  { name: "clickhouse", kind: "database", modules: any(go("ClickHouse/clickhouse-go"), exact("@clickhouse/client")) },
  {
    name: "redis",
    kind: "cache",
    modules: any(
      go("redis/go-redis", "go-redis/redis", "redigo/redis", "redis/rueidis"),
      lerian("redis"),
      exact("redis", "ioredis", "@redis/client")
    )
  },
  { name: "valkey", kind: "cache", modules: any(go("valkey-io/valkey-go"), exact("iovalkey", "@valkey/valkey-glide")) },
  { name: "memcached", kind: "cache", modules: any(go("gomemcache/memcache"), exact("memcached", "memjs")) },
  {
    name: "rabbitmq",
    kind: "queue",
    modules: any(
      go("rabbitmq/amqp091-go", "streadway/amqp"),
      lerian("rabbitmq"),
      exact("amqplib(?:/callback_api)?", "amqp-connection-manager")
    )
  },
  {
    name: "kafka",
    kind: "queue",
    modules: any(
      go("segmentio/kafka-go", "(?:IBM|Shopify)/sarama", "franz-go/pkg/kgo", "confluent-kafka-go(?:/v2)?/kafka"),
      exact("kafkajs")
    )
  },
  { name: "nats", kind: "queue", modules: any(go("nats-io/nats.go"), exact("nats", "@nats-io/transport-node")) },
  { name: "bullmq", kind: "queue", modules: any(exact("bull", "bullmq")), calls: /^(default|Queue|Worker)$/ },
  { name: "sqs", kind: "queue", modules: any(aws("sqs"), exact("@aws-sdk/client-sqs")), tlsByDefault: true },
  {
    name: "pubsub",
    kind: "queue",
    modules: any(go("cloud.google.com/go/pubsub"), exact("@google-cloud/pubsub")),
    tlsByDefault: true,
    calls: /^(NewClient|PubSub)$/
  },
  {
    name: "s3",
    kind: "object-store",
    modules: any(aws("s3"), exact("@aws-sdk/client-s3")),
    tlsByDefault: true,
    calls: /^(New|NewFromConfig|S3|S3Client)$/
  },
  { name: "minio", kind: "object-store", modules: any(go("minio/minio-go"), exact("minio")) },
  {
    name: "gcs",
    kind: "object-store",
    modules: any(go("cloud.google.com/go/storage"), exact("@google-cloud/storage")),
    tlsByDefault: true
  },
  {
    name: "azure-blob",
    kind: "object-store",
    modules: any(go("azure-sdk-for-go/sdk/storage/azblob"), exact("@azure/storage-blob")),
    tlsByDefault: true
  },
  { name: "grpc", kind: "http", modules: any(go("google.golang.org/grpc")), calls: /^(Dial|DialContext|NewClient)$/ },
  { name: "http", kind: "http", modules: any(exact("net/http")), calls: /^(Get|Head|Post|PostForm|NewRequest|NewRequestWithContext)$/ },
  { name: "http", kind: "http", modules: any(go("go-resty/resty", "hashicorp/go-retryablehttp")), calls: /^(New|Get|Post|NewRequest\w*)$/ },
  {
    name: "http",
    kind: "http",
    modules: any(exact("axios", "got", "ky", "undici", "node-fetch", "cross-fetch", "ofetch", "superagent", "(?:node:)?https?")),
    calls: /^(default|fetch|ofetch|request|create|extend|get|post|put|patch|delete|head)$/
  }
];
export const SQL_DIALECTS = [
  [/^(postgres(ql)?|pgx|pg)(:\/\/|$)/, "postgres"],
  [/^(mysql2?|mariadb)(:\/\/|$)/, "mysql"],
  [/^(sqlserver|mssql)(:\/\/|$)/, "sqlserver"],
  [/^(better-)?sqlite3?(:|$)/, void 0]
];
