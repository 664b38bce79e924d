# The topics of a community that has not saved its own. The examples are model-written.
topics:
  - topic: Bug Reports
    description: Something is broken, crashes or shows an error
    examples:
      - the app crashes as soon as I open it
      - I get an error every time I click save
      - this stopped working after the last update
      - the page just stays blank and never loads
      - found a bug, the button does nothing on mobile
      - it freezes and I have to force quit
      - the export comes out corrupted, half the rows are missing
      - getting a 500 from the API since this morning
      - it throws an exception on startup, stack trace below
      - notifications are not working for me anymore
  - topic: Feature Requests
    description: Ideas and suggestions for something new or better
    examples:
      - it would be great to have a dark mode
      - could you add an option to export to PDF?
      - any plans to support other languages?
      - I wish I could sort the list by date
      - please add keyboard shortcuts
      - suggestion, let us pin our favourites to the top
      - is an offline mode on the roadmap?
      - would love to see an integration with our calendar
      - feature request, bulk editing
  - topic: How-To Questions
    description: Asking how to do or use something
    examples:
      - how do I change the default settings?
      - what is the best way to organise a large project?
      - is there a guide or tutorial for beginners?
      - where can I find the documentation for this?
      - can someone explain what this option does?
      - how can I share a file with my team?
      - does anyone have an example of how to use the API?
      - what is the command to list everything in a folder?
      - how do I rename or delete an item?
  - topic: Installation and Setup
    description: Installing, upgrading and configuring
    examples:
      - how do I install this on Windows?
      - the installer fails with a missing dependency
      - which version should I download for my Mac?
      - trying to set it up with Docker
      - what are the system requirements?
      - how do I upgrade from the previous version?
      - where does the config file go?
      - cannot get it to build from source on Linux
      - the package will not install
  - topic: Account and Login
    description: Signing in, passwords, profiles and permissions
    examples:
      - I cannot log in to my account
      - forgot my password and the reset email never arrives
      - how do I change my email address or username?
      - I lost my two-factor codes
      - my account has been locked
      - please delete my account
      - it says access denied, can someone give me permission?
      - single sign-on keeps sending me back to the login page
  - topic: Billing and Payments
    description: Prices, subscriptions, invoices and refunds
    examples:
      - I was charged twice this month
      - how do I cancel my subscription?
      - can I get a refund?
      - where do I download my invoice?
      - my card keeps being declined
      - how much does the paid plan cost?
      - is there a discount for students or non-profits?
      - I want to switch from monthly to yearly billing
  - topic: Announcements
    description: Releases, news and planned maintenance
    examples:
      - version 2.4 is out, see the release notes
      - we are excited to announce our new beta
      - scheduled maintenance tonight, expect an hour of downtime
      - we have updated the community rules, please read them
      - just shipped a new release with lots of fixes
      - heads up, the old API will be retired next month
  - topic: Events and Meetings
    description: Meetups, calls, streams and conferences
    examples:
      - the community call is on Thursday at 5pm UTC
      - who is coming to the meetup next week?
      - will the workshop be recorded?
      - registration for the hackathon is open
      - can we move the meeting to tomorrow?
      - is anyone going to the conference this year?
  - topic: Jobs and Hiring
    description: Openings, freelance work and people looking for a role
    examples:
      - we are hiring a senior engineer, remote is fine
      - looking for a freelance designer for a short contract
      - I am open to work, here is my CV
      - any internships going this summer?
      - job opening on our team, message me to apply
  - topic: Introductions
    description: New members saying who they are
    examples:
      - I am new here, I work as a developer in Berlin
      - just joined, excited to be part of this community
      - let me introduce myself, I am a student and a hobbyist
      - long-time reader, first-time poster
      - my name is Sam and I have been a user for about a year
