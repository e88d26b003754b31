# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Target Site
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.860
codes:
  - (263943000, SCT, "Anterior Wall")
  - (264159006, SCT, "Posterior Wall")
  - (305437000, SCT, "Cardiac valve annulus")
  - (75397005, SCT, "Preductal region of aortic arch")
  - (60835009, SCT, "Postductal region of aortic arch")
  - (443501007, SCT, "Vena Contracta")
  - (443281009, SCT, "Transverse Aortic Arch")
  - (41699000, SCT, "Effusion")
  - (6530003, SCT, "Cardiac Valve Leaflet")
  - (78480002, SCT, "Right Pulmonary Artery")
  - (50408007, SCT, "Left Pulmonary Artery")
  - (44627009, SCT, "Right Ventricle Outflow Tract")
  - (13418002, SCT, "Left Ventricle Outflow Tract")
  - (8629005, SCT, "Right Superior Pulmonary Vein")
  - (113273001, SCT, "Right Inferior Pulmonary Vein")
  - (43863001, SCT, "Left Superior Pulmonary Vein")
  - (51249003, SCT, "Left Inferior Pulmonary Vein")
  - (443705001, SCT, "Pulmonary Vein Common Left Segment")
  - (443591004, SCT, "Pulmonary Vein Common Right Segment")
  - (443208000, SCT, "Pulmonary Vein confluence to Atrium Connection")
