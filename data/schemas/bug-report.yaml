fields:
  product: Name of the app or program
  version: Its version number
  platform: Operating system, browser or device
  error: The error message or code
  action: What the person was doing when it went wrong
