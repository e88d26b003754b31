# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: P50 Equation
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.182
codes:
  - (122256, DCM, "if (prem age< 3days) P50 = 19.9")
  - (122257, DCM, "if (age < 1day) P50 = 21.6")
  - (122258, DCM, "if (age < 30day) P50 = 24.6")
  - (122259, DCM, "if (age < 18y) P50 = 27.2")
  - (122260, DCM, "if (age < 40y) P50 = 27.4")
  - (122261, DCM, "if (age > 60y) P50 = 29.3")
