# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mediastinum Finding or Feature
extensible: true
group_version: "20200309"
uid: 1.2.840.10008.6.1.1313
codes:
  - (70142008, SCT, "Atrial Septal Defect")
  - (112090, DCM, "Azygoesophageal recess interface")
  - (120576005, SCT, "Fascial layer")
  - (112095, DCM, "Hiatus")
  - (112091, DCM, "Paraspinal line")
  - (112092, DCM, "Posterior tracheal stripe")
  - (112093, DCM, "Right tracheal stripe")
  - (112094, DCM, "Stripe")
