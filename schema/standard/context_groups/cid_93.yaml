# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Joint Positioning Method
extensible: true
group_version: "20100625"
uid: 1.2.840.10008.6.1.893
codes:
  - (21278004, SCT, "Passive movement")
  - (118745001, SCT, "Manipulation of joint")
