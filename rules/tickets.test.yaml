# Model-written cases.
- name: billing
  text: I was charged twice for my March invoice.
  expect: { ticket_queue: [{ Queue: billing }], urgent_ticket: false }
- name: a fault
  text: The app crashes whenever I upload a photo.
  expect: { ticket_queue: [{ Queue: technical }], urgent_ticket: false }
- name: signing in
  text: I can't log in. The password reset link has expired.
  expect: { ticket_queue: [{ Queue: account }], urgent_ticket: false }
- name: a late parcel
  text: My parcel was due on 3 April and has still not arrived.
  expect: { ticket_queue: [{ Queue: shipping }], urgent_ticket: false }
- name: a parcel that came damaged is a return
  text: The mug arrived broken. Can I get a replacement?
  expect: { ticket_queue: [{ Queue: returns }], urgent_ticket: false }
- name: sales
  text: Could you send a quote for 50 seats?
  expect: { ticket_queue: [{ Queue: sales }], urgent_ticket: false }
- name: privacy
  text: Please erase my personal data.
  expect: { ticket_queue: [{ Queue: privacy }], urgent_ticket: false }
- name: an idea
  text: It would be great to have a dark mode.
  expect: { ticket_queue: [{ Queue: feedback }], urgent_ticket: false }
- name: no clue
  text: How do I change the language of the dashboard?
  expect: { ticket_queue: [{ Queue: general }], urgent_ticket: false }
- name: of two clues, the first decides
  text: Please cancel my subscription before the next payment.
  expect: { ticket_queue: [{ Queue: cancellation }], urgent_ticket: false }
- name: a typing mistake
  text: i forgot my pasword
  expect: { ticket_queue: [{ Queue: account }], urgent_ticket: false }
- name: what is not wanted is no clue
  text: I don't want a refund, I just need the app to stop crashing.
  expect: { ticket_queue: [{ Queue: technical }], urgent_ticket: false }
- name: what has not come is still a clue
  text: I haven't had my refund yet.
  expect: { ticket_queue: [{ Queue: billing }], urgent_ticket: false }
- name: charging a phone is not billing
  text: My phone won't charge and the screen freezes.
  expect: { ticket_queue: [{ Queue: technical }], urgent_ticket: false }
- name: security comes first, and is urgent
  text: I got an invoice and a receipt for a payment, but it wasn't me.
  expect: { ticket_queue: [{ Queue: security }], urgent_ticket: true }
- name: an outage is urgent
  text: Our whole site is down and we are losing customers!
  expect: { ticket_queue: [{ Queue: technical }], urgent_ticket: true }
- name: not urgent
  text: Not urgent, but the export button doesn't work.
  expect: { ticket_queue: [{ Queue: technical }], urgent_ticket: false }
- name: any fault is urgent on the enterprise plan
  text: The export button doesn't work.
  metadata: { plan: enterprise }
  expect: { urgent_ticket: true }
- name: but a question is not
  text: Could you send last month's invoice?
  metadata: { plan: enterprise }
  expect: { urgent_ticket: false, ticket_clue: [{ Queue: billing, Clue: invoice }] }
