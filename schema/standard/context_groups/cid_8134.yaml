# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomic Structure
extensible: true
group_version: "20220115"
uid: 1.2.840.10008.6.1.1312
includes:
  - "4"
  - "644"
  - "645"
  - "1002"
  - "1004"
  - "1005"
  - "1006"
  - "3010"
  - "3011"
  - "3015"
  - "3016"
  - "4028"
  - "4029"
  - "4209"
  - "4211"
  - "6149"
  - "6115"
  - "6116"
  - "6117"
  - "6129"
  - "6204"
  - "6210"
  - "7152"
  - "7153"
  - "7154"
  - "7155"
  - "7156"
  - "7160"
  - "7167"
  - "7304"
  - "7483"
  - "7600"
  - "7601"
  - "7710"
  - "12020"
  - "12021"
  - "12022"
  - "12023"
  - "12103"
  - "7602"
codes:
  - (36582005, SCT, "Brachial plexus")
  - (87644002, SCT, "Epididymis")
  - (53342003, SCT, "Internal nose")
  - (78067005, SCT, "Placenta")
  - (29870000, SCT, "Umbilical cord")
