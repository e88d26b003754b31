# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Gradient Method
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.621
codes:
  - (125217, DCM, "Full Bernoulli")
  - (125218, DCM, "Simplified Bernoulli")
