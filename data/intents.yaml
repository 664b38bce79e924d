# Model-written. What members of a community usually want, for detect_intent when it is given no intents.
intents:
  - intent: ask_question
    description: Wants to know or be shown something
    examples:
      [
        "how do I export my notes?",
        "does it work offline?",
        "what is the difference between the two plans?",
        "where can I find the settings?",
        "is there a guide for beginners?",
        "can someone explain what this option does?",
        "which version should I use?",
        "anyone know how to set up a proxy?",
      ]
    slots:
      subject: What the question is about
  - intent: report_problem
    description: Something is broken or does not work
    examples:
      [
        "the app crashes when I open a file",
        "I get error 502 since this morning",
        "sync is broken on my phone",
        "the page won't load in Firefox",
        "uploads keep failing",
        "after the update nothing starts",
        "found a bug in the editor",
        "the site is down",
      ]
    slots:
      product: The app, device or feature that fails
      error: The error message or code
      platform: Operating system, browser or device
  - intent: request_feature
    description: Suggests something new
    examples:
      [
        "please add a dark mode",
        "it would be great to have keyboard shortcuts",
        "any plans for an Android app?",
        "could you support CSV export?",
        "I wish I could pin messages",
        "suggestion: let us rename folders",
        "we really need a way to undo",
      ]
    slots:
      feature: What should be added
  - intent: schedule_meeting
    description: Wants to arrange or move a meeting
    examples:
      [
        "can we meet on Tuesday at 10?",
        "let's set up a call with Priya tomorrow",
        "book the big room for Friday afternoon",
        "are you free next week for a chat?",
        "can we move the review to 4pm?",
        "schedule a demo for the 12th",
        "shall we get together in Leeds on Monday?",
      ]
    slots:
      when: { type: date-time }
      with: Who is to come
      place: Where it is to be held
  - intent: place_order
    description: Wants to buy something
    examples:
      [
        "I'd like to order two of the blue ones",
        "can I buy a yearly licence?",
        "send me three packs please",
        "put me down for a large T-shirt",
        "I want to purchase the starter kit",
        "we need 10 more seats",
      ]
    slots:
      product: What is to be bought
      quantity: { type: integer }
  - intent: track_order
    description: Asks where an order is
    examples:
      [
        "where is my order?",
        "my parcel still hasn't arrived",
        "has order 5521 shipped yet?",
        "when will it be delivered?",
        "the tracking number shows nothing",
        "any update on my delivery?",
      ]
    slots:
      order_number: The order's number
  - intent: cancel_or_refund
    description: Wants to cancel, return something or get money back
    examples:
      [
        "please cancel my subscription",
        "I want a refund",
        "cancel order 7710",
        "I was charged twice, give me my money back",
        "how do I return this?",
        "stop billing my card",
        "refund the $20 please",
      ]
    slots:
      order_number: The order's number
      amount: { type: money }
  - intent: request_access
    description: Needs to be let in or given a right
    examples:
      [
        "can you add me to the design channel?",
        "I need access to the repository",
        "please give me the moderator role",
        "I'm locked out of my account",
        "could someone invite me to the beta?",
        "reset my password please",
      ]
    slots:
      resource: What they need access to
  - intent: give_feedback
    description: Says what they think of something
    examples:
      [
        "love the new design",
        "the latest release is much faster",
        "honestly the old layout was better",
        "support was really helpful",
        "the docs are confusing",
        "great talk yesterday",
      ]
  - intent: greet_or_thank
    description: Says hello, goodbye or thanks
    examples:
      [
        "hi everyone",
        "good morning!",
        "thanks a lot",
        "cheers, that fixed it",
        "hello, I'm new here",
        "bye for now",
      ]
