# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Thoracic Segmentation Type
extensible: true
group_version: "20200704"
uid: 1.2.840.10008.6.1.501
includes:
  - "6170"
codes:
  - (59820001, SCT, "Blood Vessel")
  - (272710004, SCT, "Bone of thorax")
  - (955009, SCT, "Bronchus")
  - (43799004, SCT, "Chest cavity")
  - (372074006, SCT, "Chest wall muscle")
  - (51299004, SCT, "Clavicle")
  - (5798000, SCT, "Diaphragm")
  - (32849002, SCT, "Esophagus")
  - (39607008, SCT, "Lung")
  - (72410000, SCT, "Mediastinum")
  - (3120008, SCT, "Pleura")
  - (113197003, SCT, "Rib")
  - (74160004, SCT, "Skin of chest")
  - (56873002, SCT, "Sternum")
  - (122495006, SCT, "Thoracic spine")
  - (816094009, SCT, "Thorax")
  - (44567001, SCT, "Trachea")
  - (9875009, SCT, "Thymus")
