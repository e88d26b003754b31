# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Antiarrhythmic Agent
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.256
codes:
  - (373260001, SCT, "class I antiarrhythmic agent")
  - (373278006, SCT, "class II antiarrhythmic agent")
  - (372855004, SCT, "class III antiarrhythmic agent")
  - (372693007, SCT, "class IV antiarrhythmic agent")
