# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Neighbourhood Grey Tone Difference Based Feature
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.1273
codes:
  - (QCDE, IBSI, "Coarseness of NGTDM")
  - (65HE, IBSI, "Contrast of NGTDM")
  - (NQ30, IBSI, "Busyness of NGTDM")
  - (HDEZ, IBSI, "Complexity of NGTDM")
  - (1X9X, IBSI, "Strength of NGTDM")
