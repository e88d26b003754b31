# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Numeric Value Failure Qualifier
extensible: true
group_version: "20210120"
uid: 1.2.840.10008.6.1.1356
codes:
  - (114000, DCM, "Not a number")
  - (114001, DCM, "Negative Infinity")
  - (114002, DCM, "Positive Infinity")
  - (114003, DCM, "Divide by zero")
  - (114004, DCM, "Underflow")
  - (114005, DCM, "Overflow")
  - (114006, DCM, "Measurement failure")
  - (114008, DCM, "Calculation failure")
  - (114009, DCM, "Value out of range")
