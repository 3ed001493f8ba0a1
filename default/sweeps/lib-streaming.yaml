format_version: 1
name: lib-streaming
title: lib-streaming
module: github.com/LerianStudio/lib-streaming
repository: LerianStudio/lib-streaming
newest_known: v3.0.0
version_notes:
  - { versions: '<1.7', note: 'This lib-streaming has no consumer.' }
  - { versions: '<3', note: 'Below v3 each event has a topic and a route of its own, and there is no AppTopic, catch-all route or commands queue.' }
  - { versions: '>=3', note: 'From v3 all of an application''s events share the topic that AppTopic names, and one route with no DefinitionKey serves them all.' }
context: |
  lib-streaming publishes business events as CloudEvents, with a catalog, a circuit breaker per target, an outbox and a dead-letter queue. Services
  call `Emitter.Emit` with a `streaming.EmitRequest`. An event is a fact in the past tense that others may subscribe to. A work queue inside one
  service is none, and is no finding. v1 needs lib-commons v5, and v2 and v3 need v6: say so where go.mod has another.
  Moving a publisher changes its topic and headers, so name in `fix` the consumers that you can see.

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
      Business events produced straight to a kgo client. They get no breaker, outbox, dead-letter queue or place in the manifest.
    leave: |
      Consumers, admin clients, and tools that replay or repair a topic.
    replace_with: &kafka |
      Define the event with `streaming.NewCatalog`, build one emitter with `streaming.NewBuilder` (a `streaming.TargetConfig` of kind
      `streaming.TransportKafkaLike`, and a required route to a `streaming.KafkaTopic`), and call `Emitter.Emit` with the tenant from the context.
    find:
      - { method: 'Produce|ProduceSync|TryProduce', imports: kgo }

  - id: sarama
    title: Events sent with sarama or another Kafka client
    severity: HIGH
    hunt: |
      Business events produced with sarama, kafka-go or Confluent's client. The producer goes altogether: the library brings its own.
    leave: |
      Consumers and admin clients.
    replace_with: *kafka
    find:
      - { use: 'sarama.(New(Sync|Async)Producer\w*|ProducerMessage)', once_per: function }
      - { use: 'kafka.(NewWriter|NewProducer|Writer)', once_per: file }

  - id: amqp
    title: Events sent to RabbitMQ directly
    severity: HIGH
    hunt: |
      Facts published to an exchange for other services or for customers. Follow a generic producer to its callers: they show what it carries.
    leave: |
      Commands and work queues, which stay on lib-commons' rabbitmq package. Republishing for a retry. The adapter that implements
      `streaming.RabbitMQPublisher`.
    replace_with: |
      Wrap the channel, with publisher confirms, as a `streaming.RabbitMQPublisher` that also has a Ping method. Register it with
      `Builder.RabbitMQTarget`, route to `streaming.RabbitMQRoute(exchange, routingKey)`, and call `Emitter.Emit`.
    find:
      - { use: amqp.Publishing, text: '\{', not_in_function: '^func \([^)]*\) Publish\([^)]*contentType', once_per: function }

  - id: watermill
    title: Events sent with Watermill
    severity: HIGH
    hunt: |
      A Watermill publisher or event bus that carries business events out of the process, with its retry and poison-queue middleware.
    leave: |
      Subscribers, command buses, and the in-process channel transport.
    replace_with: |
      One emitter from `streaming.NewBuilder`, with a target and a route for each transport. Each topic becomes a `streaming.EventDefinition`, and its
      `streaming.DeliveryPolicy` takes over from the middleware.
    find:
      - { use: 'message.NewMessage\w*', once_per: function }
      - { use: 'cqrs.NewEventBus\w*' }

  - id: aws
    title: Events sent to SQS or EventBridge directly
    severity: HIGH
    batch: 2
    hunt: |
      Business events sent with the AWS SDK. Note a PutEvents call whose count of failed entries is ignored: it loses events and returns no error.
    leave: |
      Work queues. The adapters that implement `streaming.SQSPublisherClient` or `streaming.EventBridgePutEventsClient`.
    replace_with: |
      Keep the SDK client behind the library's small interface, with a Ping method. Register it with `Builder.SQSTarget` or `Builder.EventBridgeTarget`,
      route to `streaming.SQSQueueURL` or `streaming.EventBridgeBus`, and call `Emitter.Emit`.
    find:
      - { use: 'aws.(SendMessage(Batch)?|PutEvents)Input', text: '\{', not_in_function: '^func \([^)]*\) (SendMessage|PutEvents)\(', once_per: function }

  - id: breakers
    title: Delivery guarded by hand, or not at all
    severity: HIGH
    batch: 2
    hunt: |
      A breaker or failure counter that guards an event publisher, such as one found in the first batch. Around an emitter it is worse than
      none: it turns calls away before the outbox can keep them. Also the library's own guards left off: an event that must not be lost
      with no outbox (the default policy is not durable), TLS or SASL settings that are loaded and never handed to the builder, and a
      consumer with no classifier, which dead-letters every record during an outage, or whose handler cannot take a repeat.
    leave: |
      Breakers on HTTP clients, databases and work queues. Events whose loss the project's rules accept.
    replace_with: |
      Delete a breaker of the service's own. Give the builder the service's manager with `Builder.CircuitBreakerManager`, and carry the thresholds over with
      `Builder.CBFailureRatio`, `Builder.CBMinRequests` and `Builder.CBTimeout`. For a guard left off: `Builder.OutboxRepository` with a policy
      of `streaming.OutboxModeAlways`, `Builder.TLSConfig` and `Builder.SASL`, or `ConsumerBuilder.Classifier`.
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
      A list of the service's events, topics or schema versions that is kept apart from what it emits: a handler, a struct, or a JSON or YAML
      file. Look at files that are not Go as well. And the library's manifest served with no authentication.
    leave: |
      Manifests of anything else. Prose documentation.
    replace_with: |
      `streaming.NewStreamingHandler(descriptor, catalog, streaming.WithManifestRoutes(routes))` behind the service's authentication, or
      `streaming.BuildManifest` for a file.
    find:
      - { string: '/[\w/-]*(streaming|events?)[\w/-]*[/-](manifest|catalog)|/streaming', not_in_function: 'NewStreamingHandler\(' }
      - { node: type_spec, text: '(?i)^\w*(event|topic|stream)\w*(manifest|catalog)\w* struct' }

  - id: cloudevents-headers
    title: CloudEvents headers written by hand
    severity: MEDIUM
    batch: 2
    hunt: |
      Code that writes or parses the ce- headers itself, and so drifts from what the library's consumers expect.
    leave: |
      Reading one header to route or log. CloudEvents over HTTP, which the library's Kafka codec does not cover.
    replace_with: |
      To publish, `Emitter.Emit`, which writes them. At a boundary with another producer or consumer, `streaming.BuildCloudEventsHeaders` and
      `streaming.ParseCloudEventsHeaders`.
    find:
      - { string: '(?i)ce[-_](id|source|type|specversion|tenantid|subject|time)', in_function: '(?i)header|^(const|var)\b', once_per: function }
