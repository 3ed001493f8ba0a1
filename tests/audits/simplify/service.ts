// A small order service with one of each structural smell, and one interface that earns its place.
import { goMod } from '../../support/audits.js';

export const SERVICE = {
  'go.mod': goMod(),
  'docs/PROJECT_RULES.md': '# Project rules\n\n- Keep it small.\n',
  '.ring/config.json': '{ "service_type": "library" }\n',
  'api.go': `package service

// Quote is the public API.
func Quote(id string, express bool) int {
	return quote(id, express)
}
`,
  'api_test.go': `package service

import "testing"

func TestQuote(t *testing.T) {
	if standard, express := Quote("abc", false), Quote("abc", true); standard != 335 || express != 350 {
		t.Fatalf("got %d and %d", standard, express)
	}
}
`,
  'quote.go': `package service

func quote(id string, express bool) int {
	var shipper Shipper = post{}
	if express {
		shipper = courier{}
	}
	orders := OrderFacade{service: &OrderService{repo: memory{}}}
	order := toDTO(orders.Find(id))
	return order.Cents + orders.Count() + NewTaxer().Tax(order.Cents) + shipper.Fee() - discount("none")
}
`,
  'order.go': `package service

type Order struct {
	ID    string
	Cents int
}

type OrderRepository interface {
	Find(id string) Order
}

type memory struct{}

func (memory) Find(id string) Order {
	return Order{ID: id, Cents: 100 * len(id)}
}
`,
  'layers.go': `package service

type OrderService struct {
	repo OrderRepository
}

func (s *OrderService) Find(id string) Order {
	return s.repo.Find(id)
}

func (s *OrderService) Count() int {
	return len(s.repo.Find("").ID)
}
`,
  'facade.go': `package service

type OrderFacade struct {
	service *OrderService
}

func (f OrderFacade) Find(id string) Order {
	return f.service.Find(id)
}

func (f OrderFacade) Count() int {
	return f.service.Count()
}
`,
  'dto.go': `package service

type OrderDTO struct {
	ID    string
	Cents int
}
`,
  'mapper.go': `package service

func toDTO(order Order) OrderDTO {
	return OrderDTO{ID: order.ID, Cents: order.Cents}
}
`,
  'tax.go': `package service

type Taxer interface {
	Tax(cents int) int
}

type flatTax struct{}

func (flatTax) Tax(cents int) int {
	return cents * taxPercent() / 100
}

func NewTaxer() Taxer {
	return flatTax{}
}

func taxPercent() int {
	return 10
}

func discount(kind string) int {
	switch kind {
	case "none":
		return 0
	default:
		panic(kind)
	}
}
`,
  'shipping.go': `package service

type Shipper interface {
	Fee() int
}

type post struct{}

func (post) Fee() int { return 5 }

type courier struct{}

func (courier) Fee() int { return 20 }
`,
  'ports/clock.go': `package ports

type Clock interface {
	Now() int64
}

type System struct{ Offset int64 }

func (s System) Now() int64 { return s.Offset + 1 }
`,
  'legacy.go': `package service

func legacyQuote(id string) int {
	return legacyRate(id) * 2
}

func legacyRate(id string) int {
	return len(id) + 1
}
`,
};

export const PLANTED = {
  OrderRepository: 'single-backend-repository',
  Taxer: 'single-implementation-interface',
  Clock: 'one-adapter-port',
  OrderFacade: 'one-consumer-facade',
  'OrderService.Find': 'pass-through-shim',
  Quote: 'pass-through-shim',
  OrderDTO: 'twin-dto',
  toDTO: 'translation-free-adapter',
  NewTaxer: 'speculative-factory',
  taxPercent: 'config-over-constant',
  discount: 'one-strategy-strategy',
  legacyQuote: 'unused',
};
