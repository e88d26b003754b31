# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Osseous Anatomy Finding or Feature
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.434
codes:
  - (51299004, SCT, "Clavicle")
  - (85050009, SCT, "Humerus")
  - (113197003, SCT, "Rib")
  - (79601000, SCT, "Scapula")
  - (421060004, SCT, "Spine")
  - (56873002, SCT, "Sternum")
  - (51282000, SCT, "Vertebra")
