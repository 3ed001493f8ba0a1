import { expect, test } from 'vitest';
import { scanDependencies } from '../../../scripts/code/scan/api.js';
import { ring, scratchDir } from '../../support/project.js';

const found = async (files) =>
  (await scanDependencies(scratchDir(files))).dependencies.map(({ name, kind, tls }) => `${name} ${kind} ${tls}`);

const REDIS = 'github.com/redis/go-redis/v9';
const PGX = 'github.com/jackc/pgx/v5/pgxpool';

test.each([
  [REDIS, 'redis.NewClient(&redis.Options{Addr: os.Getenv("REDIS_ADDR")})', 'redis cache off'],
  [REDIS, 'redis.NewClient(&redis.Options{Addr: addr, TLSConfig: &tls.Config{}})', 'redis cache on'],
  [REDIS, 'o := &redis.Options{Addr: addr}\nif secure { o.TLSConfig = &tls.Config{} }\nredis.NewClient(o)', 'redis cache runtime'],
  [REDIS, 'o, _ := redis.ParseURL(os.Getenv("REDIS_URL"))\nredis.NewClient(o)', 'redis cache runtime'],
  [REDIS, 'redis.NewClient(options)', 'redis cache unknown'],
  [PGX, 'dsn := "postgres://db/app?sslmode=verify-full"\npgxpool.New(ctx, dsn)', 'postgres database on'],
  [PGX, 'pgxpool.New(ctx, "host=db sslmode=prefer")', 'postgres database off'],
  [PGX, 'pgxpool.New(ctx, fmt.Sprintf("host=%s sslmode=%s", host, mode))', 'postgres database runtime'],
  ['database/sql', 'sql.Open("mysql", "app@tcp(db)/app?tls=true")', 'mysql database on'],
  ['database/sql', 'sql.Open("sqlite3", "app.db")', undefined],
  [
    'go.mongodb.org/mongo-driver/mongo',
    'mongo.Connect(ctx, options.Client().ApplyURI("mongodb+srv://db.example.com"))',
    'mongodb database on',
  ],
  [
    'go.mongodb.org/mongo-driver/mongo',
    'o := options.Client().ApplyURI("mongodb://db")\no.SetTLSConfig(c)\nmongo.Connect(ctx, o)',
    'mongodb database on',
  ],
  ['github.com/rabbitmq/amqp091-go', 'amqp091.Dial("amqp://mq")', 'rabbitmq queue off'],
  ['github.com/rabbitmq/amqp091-go', 'amqp091.DialTLS(address, config)', 'rabbitmq queue on'],
  ['github.com/segmentio/kafka-go', 'w := &kafka.Writer{Addr: kafka.TCP("broker:9092")}', 'kafka queue off'],
  ['github.com/aws/aws-sdk-go-v2/service/s3', 's3.NewFromConfig(config)', 's3 object-store on'],
  ['example.com/app/internal/service/s3', 's3.New(config)', undefined],
  ['github.com/minio/minio-go/v7', 'minio.New(endpoint, &minio.Options{Secure: false})', 'minio object-store off'],
  ['net/http', 'http.NewRequestWithContext(ctx, "GET", "https://rates.example.com/v1", nil)', 'rates.example.com http on'],
  ['net/http', 'http.Get(os.Getenv("BILLING_URL") + "/invoices")', 'BILLING_URL http runtime'],
  ['net/http', 'http.ListenAndServe(":8080", nil) // http.Get("http://example.com")', undefined],
])('Go, %s: %s', async (module, body, expected) => {
  expect(await found({ 'main.go': `package main\nimport "${module}"\nfunc open() {\n${body}\n}\n` })).toEqual(expected ? [expected] : []);
});

test.each([
  ["import { Pool } from 'pg';\nnew Pool({ host: 'db' });", 'postgres database off'],
  ["const client = require('redis').createClient({ url: 'rediss://cache' });", 'redis cache on'],
  ["const db = require('knex')({ client: 'pg', connection: 'postgres://db/app?sslmode=require' });", 'postgres database on'],
  ["import pg from 'pg';\nnew pg.Pool({ host: 'db', ssl: { ca } });", 'postgres database on'],
  ["const { Pool: P } = require('pg');\nnew P({ connectionString: process.env.DATABASE_URL });", 'postgres database runtime'],
  ["import Redis from 'ioredis';\nnew Redis('rediss://cache');", 'redis cache on'],
  ["import Redis from 'ioredis';\nnew Redis({ host, tls: secure ? {} : undefined });", 'redis cache runtime'],
  [
    "import { createClient } from 'redis';\nconst url = process.env.REDIS_URL ?? 'redis://localhost';\ncreateClient({ url });",
    'redis cache runtime',
  ],
  ["import mongoose from 'mongoose';\nawait mongoose.connect(uri, { tls: true });", 'mongodb database on'],
  ["import * as amqp from 'amqplib';\namqp.connect('amqps://mq');", 'rabbitmq queue on'],
  [
    "import { S3Client, PutObjectCommand } from '@aws-sdk/client-s3';\nnew S3Client({ endpoint: 'http://minio:9000' });",
    's3 object-store off',
  ],
  ["import { PrismaClient } from '@prisma/client';\nnew PrismaClient();", 'sql database unknown'],
  ["import axios from 'axios';\naxios.create({ baseURL: 'http://billing:8080' });", 'billing http off'],
  ['await fetch(`${process.env.RATES_URL}/today`);', 'RATES_URL http runtime'],
  ["await fetch('/api/own');", undefined],
  ["import { send } from '../service/sqs';", undefined],
  ["'use client';\nawait fetch('https://cdn.example.com');", undefined],
  ["import type { Pool } from 'pg';\n// new Pool()\nconst text = \"require('redis')\";", undefined],
])('Node: %s', async (source, expected) => {
  expect(await found({ 'src/app.ts': source })).toEqual(expected ? [expected] : []);
});

test('a Next.js service: its route is seen, its tests are not, and no password is printed', async () => {
  const dir = scratchDir({
    'package.json': '{ "dependencies": { "next": "15.0.0" } }',
    'lib/db.ts':
      "import { Pool } from 'pg';\nexport const pool = new Pool({\n  connectionString: 'postgres://app:hunter2@db/app',\n  ssl: { rejectUnauthorized: false },\n});\n",
    'lib/rates.ts': "export const rates = () => fetch('https://app:hunter2@rates.example.com/today?key=hunter2');\n",
    'lib/db.test.ts': "import Redis from 'ioredis';\nnew Redis();\n",
    'app/api/admin/health/readyz/route.ts': 'export function GET() {}\n',
  });
  const [{ json, stdout }, text] = await Promise.all([ring(dir, ['scan', 'dependencies', '--json']), ring(dir, ['scan', 'dependencies'])]);
  expect(json).toMatchObject({
    stacks: ['nextjs'],
    dependencies: [
      { name: 'postgres', tls: 'on', connections: [{ file: 'lib/db.ts', line: 2, skips_verification: true }] },
      { name: 'rates.example.com' },
    ],
    probes: [{ path: '/api/admin/health/readyz' }],
  });
  expect(text.stdout).toContain('certificate not checked');
  expect(stdout + text.stdout).not.toContain('hunter2');
});
