# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Airway Management Method Code Type for Small Animal Anesthesia
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1082
includes:
  - "618"
codes:
  - (127060, DCM, "Nose cone")
