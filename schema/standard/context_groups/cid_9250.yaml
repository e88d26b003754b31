# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Scheduled Processing Parameter Concept Codes for RT Treatment
extensible: true
group_version: "20170413"
uid: 1.2.840.10008.6.1.971
codes:
  - (121740, DCM, "Treatment Delivery Type")
