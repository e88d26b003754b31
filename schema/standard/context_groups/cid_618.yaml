# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Airway Management Method Code Type from Anesthesia Quality Initiative
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1083
codes:
  - (243147009, SCT, "Controlled Ventilation")
  - (40617009, SCT, "Artificial Respiration")
  - (57485005, SCT, "Oxygen Therapy")
  - (424979004, SCT, "Laryngeal Mask Airway (LMA)")
  - (447996002, SCT, "Intubation of respiratory tract")
  - (297120004, SCT, "Anesthetic face mask")
  - (127061, DCM, "Nasal cannula")
  - (180640008, SCT, "Via tracheostomy")
