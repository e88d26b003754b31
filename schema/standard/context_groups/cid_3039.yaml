# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device-related and Environment-related Event
extensible: true
group_version: "20240616"
uid: 1.2.840.10008.6.1.1337
codes:
  - (3:268, MDC, "Lead disconnected")
  - (3:236, MDC, "Power line problem")
  - (3:458, MDC, "Power supply problem")
  - (3:432, MDC, "Artifact")
  - (130887, DCM, "Video recording on")
  - (130888, DCM, "Video recording off")
  - (130889, DCM, "Preamplifier connected")
  - (130890, DCM, "Preamplifier disconnected")
  - (130891, DCM, "Breakout box connected")
  - (130892, DCM, "Breakout box disconnected")
  - (130893, DCM, "Event button pressed")
  - (130894, DCM, "Event button test")
  - (130895, DCM, "Tap test begin")
  - (130896, DCM, "Tap test end")
