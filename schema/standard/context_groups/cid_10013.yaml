# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Acquisition Type
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.545
codes:
  - (113804, DCM, "Sequenced Acquisition")
  - (116152004, SCT, "Spiral Acquisition")
  - (113805, DCM, "Constant Angle Acquisition")
  - (113806, DCM, "Stationary Acquisition")
  - (113807, DCM, "Free Acquisition")
  - (702569007, SCT, "Cone Beam Acquisition")
