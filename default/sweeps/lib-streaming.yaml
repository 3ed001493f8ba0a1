format_version: 1
name: lib-streaming
title: lib-streaming
module: github.com/LerianStudio/lib-streaming
repository: LerianStudio/lib-streaming
newest_known: v3.0.0
version_notes:
  - { versions: '<1.7', note: 'This version of lib-streaming has no consumer.' }
  - { versions: '<3', note: 'Below v3 each event has its own topic and route, and there is no AppTopic, catch-all route or commands queue.' }
  - { versions: '>=3', note: 'From v3 all of an application''s events share the topic that AppTopic names, and one route with no DefinitionKey serves them all.' }
context: |
  lib-streaming publishes business events as CloudEvents. It provides a catalog, a circuit breaker for each target, an outbox and a dead-letter
  queue. Services call `Emitter.Emit` with a `streaming.EmitRequest`. A business event is a fact in the past tense that other services may
  subscribe to. A work queue inside one service does not carry business events, so do not report it. v1 needs lib-commons v5, and v2 and v3 need
  v6; say so if go.mod has another version. Moving a publisher to the library changes its topic and headers, so list in `fix` the consumers that
  you can see.

packages:
  streaming: [github.com/LerianStudio/lib-streaming]
  streamingtest: [github.com/LerianStudio/lib-streaming/streamingtest]
  circuitbreaker: [github.com/LerianStudio/lib-commons/commons/circuitbreaker]
  outbox: [github.com/LerianStudio/lib-commons/commons/outbox]
  tmcore: [github.com/LerianStudio/lib-commons/commons/tenant-manager/core]
  kgo: [github.com/twmb/franz-go/pkg/kgo]
  sarama: [github.com/IBM/sarama, github.com/Shopify/sarama]
  kafka: [github.com/segmentio/kafka-go, github.com/confluentinc/confluent-kafka-go/kafka]
  amqp: [github.com/rabbitmq/amqp091-go, github.com/streadway/amqp]
  message: [github.com/ThreeDotsLabs/watermill/message]
  cqrs: [github.com/ThreeDotsLabs/watermill/components/cqrs]
  aws:
    - github.com/aws/aws-sdk-go-v2/service/sqs
    - github.com/aws/aws-sdk-go-v2/service/eventbridge
    - github.com/aws/aws-sdk-go/service/sqs
    - github.com/aws/aws-sdk-go/service/eventbridge
  gobreaker: [github.com/sony/gobreaker]

angles:
  - id: franz-go
    title: Events sent with franz-go
    severity: HIGH
    hunt: |
      Look for business events that are produced directly with a kgo client. They get no circuit breaker, outbox or dead-letter queue, and are
      missing from the manifest.
    leave: |
      Do not report consumers, admin clients, or tools that replay or repair a topic.
    replace_with: &kafka |
      Define the event with `streaming.NewCatalog`. Build one emitter with `streaming.NewBuilder`, giving it a `streaming.TargetConfig` of kind
      `streaming.TransportKafkaLike` and a required route to a `streaming.KafkaTopic`. Call `Emitter.Emit` with the tenant from the context.
    find:
      - { method: 'Produce|ProduceSync|TryProduce', imports: kgo }

  - id: sarama
    title: Events sent with sarama or another Kafka client
    severity: HIGH
    hunt: |
      Look for business events that are produced with sarama, kafka-go or Confluent's client. The fix removes that producer completely, because
      the library has its own.
    leave: |
      Do not report consumers or admin clients.
    replace_with: *kafka
    find:
      - { use: 'sarama.(New(Sync|Async)Producer\w*|ProducerMessage)', once_per: function }
      - { use: 'kafka.(NewWriter|NewProducer|Writer)', once_per: file }

  - id: amqp
    title: Events sent to RabbitMQ directly
    severity: HIGH
    hunt: |
      Look for facts that are published to an exchange for other services or for customers. If a producer is generic, read its callers to see
      what it sends.
    leave: |
      Do not report commands and work queues, which stay on lib-commons' rabbitmq package, or a message that is published again for a retry. Do
      not report the adapter that implements `streaming.RabbitMQPublisher`.
    replace_with: |
      Wrap the channel, with publisher confirms, as a `streaming.RabbitMQPublisher` that also has a Ping method. Register it with
      `Builder.RabbitMQTarget`, add a route to `streaming.RabbitMQRoute(exchange, routingKey)`, and call `Emitter.Emit`.
    find:
      - { use: amqp.Publishing, text: '\{', not_in_function: '^func \([^)]*\) Publish\([^)]*contentType', once_per: function }

  - id: watermill
    title: Events sent with Watermill
    severity: HIGH
    hunt: |
      Look for a Watermill publisher or event bus that sends business events out of the process, together with its retry and poison-queue
      middleware.
    leave: |
      Do not report subscribers, command buses, or the in-process channel transport.
    replace_with: |
      Build one emitter with `streaming.NewBuilder`, with a target and a route for each transport. Each topic becomes a
      `streaming.EventDefinition`, whose `streaming.DeliveryPolicy` replaces the middleware.
    find:
      - { use: 'message.NewMessage\w*', once_per: function }
      - { use: 'cqrs.NewEventBus\w*' }

  - id: aws
    title: Events sent to SQS or EventBridge directly
    severity: HIGH
    batch: 2
    hunt: |
      Look for business events that are sent with the AWS SDK. Mention any PutEvents call that ignores the count of failed entries, because it
      loses events without returning an error.
    leave: |
      Do not report work queues, or the adapters that implement `streaming.SQSPublisherClient` or `streaming.EventBridgePutEventsClient`.
    replace_with: |
      Wrap the SDK client in the library's interface, and add a Ping method. Register it with `Builder.SQSTarget` or `Builder.EventBridgeTarget`,
      add a route to `streaming.SQSQueueURL` or `streaming.EventBridgeBus`, and call `Emitter.Emit`.
    find:
      - { use: 'aws.(SendMessage(Batch)?|PutEvents)Input', text: '\{', not_in_function: '^func \([^)]*\) (SendMessage|PutEvents)\(', once_per: function }

  - id: breakers
    title: Delivery protected by hand, or not at all
    severity: HIGH
    batch: 2
    hunt: |
      Look for a circuit breaker or failure counter around an event publisher, such as a publisher that the first batch found. A breaker around
      an emitter is worse than none, because it rejects calls before the outbox can store them. Also look for protections of the library that are
      not turned on:
      - an event that must not be lost but has no outbox, since the default policy can lose events;
      - TLS or SASL settings that are loaded but never passed to the builder;
      - a consumer with no classifier, which sends every record to the dead-letter topic during an outage;
      - a consumer whose handler cannot cope with a duplicate.
    leave: |
      Do not report breakers on HTTP clients, databases and work queues, or events whose loss the project's rules accept.
    replace_with: |
      Delete the service's own breaker. Pass the service's breaker manager to `Builder.CircuitBreakerManager`, and keep the old thresholds with
      `Builder.CBFailureRatio`, `Builder.CBMinRequests` and `Builder.CBTimeout`. To turn on the outbox, use `Builder.OutboxRepository` and the
      policy `streaming.OutboxModeAlways`. For security, use `Builder.TLSConfig` and `Builder.SASL`. For a consumer, use
      `ConsumerBuilder.Classifier`.
    find:
      - { use: 'gobreaker.New\w*CircuitBreaker', in_function: '(?i)publish|produc(e|er)\b|emit|kafka' }
      - { method: Execute, text: '(?i)^[\w.]*(cb|breaker)\w*\.Execute\([^]*(publish|produce|emit)', once_per: function }
      - { node: type_spec, text: '(?i)^\w*(publish|produc|emit)\w* struct[^]*\b(failures|failureCount|consecutiveFailures|openUntil)\b' }
      - { use: streaming.NewBuilder, not_in_function: 'Outbox(Repository|Writer)\(', note: no outbox here }
      - { use: streaming.LoadConfig, not_in_function: 'TLS(From)?Config\(', note: its TLS settings are not applied here }
      - { use: streaming.NewConsumer, not_in_function: 'Classifier\(', note: no classifier here }

  - id: manifests
    title: Event manifests written by hand
    severity: MEDIUM
    batch: 2
    hunt: |
      Look for a list of the service's events, topics or schema versions that is maintained separately from the code that emits them. It may be a
      handler, a struct, or a JSON or YAML file, so search files other than Go too. Also check that the library's own manifest is not served
      without authentication.
    leave: |
      Do not report manifests of anything other than events, or documentation in prose.
    replace_with: |
      Serve `streaming.NewStreamingHandler(descriptor, catalog, streaming.WithManifestRoutes(routes))` behind the service's authentication. To
      write a file, use `streaming.BuildManifest`.
    find:
      - { string: '/[\w/-]*(streaming|events?)[\w/-]*[/-](manifest|catalog)|/streaming', not_in_function: 'NewStreamingHandler\(' }
      - { node: type_spec, text: '(?i)^\w*(event|topic|stream)\w*(manifest|catalog)\w* struct' }

  - id: cloudevents-headers
    title: CloudEvents headers written by hand
    severity: MEDIUM
    batch: 2
    hunt: |
      Look for code that writes or parses the ce- headers itself. Over time it will differ from what the library's consumers expect.
    leave: |
      Do not report code that reads one header for routing or logging, or CloudEvents over HTTP, which the library's Kafka codec does not cover.
    replace_with: |
      To publish, call `Emitter.Emit`, which writes the headers. Where the service must work with another producer or consumer, use
      `streaming.BuildCloudEventsHeaders` and `streaming.ParseCloudEventsHeaders`.
    find:
      - { string: '(?i)ce[-_](id|source|type|specversion|tenantid|subject|time)', in_function: '(?i)header|^(const|var)\b', once_per: function }
