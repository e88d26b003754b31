# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Population Statistical Descriptor
extensible: true
group_version: "20210903"
uid: 1.2.840.10008.6.1.31
codes:
  - (371889001, SCT, "95th Percentile Value of population")
  - (371887004, SCT, "90th Percentile Value of population")
  - (371917008, SCT, "1 Sigma Upper Value of population")
  - (371920000, SCT, "2 Sigma Upper Value of population")
  - (373098007, SCT, "Mean Value of population")
  - (373099004, SCT, "Median Value of population")
  - (371890005, SCT, "10th Percentile Value of population")
  - (371888009, SCT, "5th Percentile Value of population")
  - (371919006, SCT, "1 Sigma Lower Value of population")
  - (371918003, SCT, "2 Sigma Lower Value of population")
  - (121414, DCM, "Standard deviation of population")
  - (121417, DCM, "2 Sigma deviation of population")
  - (130614, DCM, "Interquartile Range of population")
  - (130615, DCM, "Interquartile Range to Median ratio of population")
