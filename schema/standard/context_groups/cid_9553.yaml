# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Treatment Point
extensible: true
group_version: "20190715"
uid: 1.2.840.10008.6.1.1300
codes:
  - (130073, DCM, "Isocentric Treatment Location Point")
