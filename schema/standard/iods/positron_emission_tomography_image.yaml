# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Positron Emission Tomography Image
table: A.21.3-1
section: A.21.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_a9398fac-8a81-46f5-9690-5469be7cbe41
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_4354b788-e4e5-42cb-8cf2-609b7fc7fc16
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_2418f812-f0aa-4c45-926f-0f0f87613844
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_fdfa2390-0bd4-4504-b064-9de0e67c2c09
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_f4300ebc-2bfc-4fb4-b479-68daeccb26e4
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_64f22747-2609-40aa-968c-aa8fbf9f260a
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_d4ce5627-dae2-4c06-b294-51ff86c53bc9
  - module: pet_series
    entity: Series
    usage: M
    paragraph: para_6ea34022-ee19-4599-838c-f972305de678
  - module: pet_isotope
    entity: Series
    usage: M
    paragraph: para_aa035720-7b9a-41c1-bec4-cc2c2a1b5f65
  - module: pet_multi_gated_acquisition
    entity: Series
    usage: C
    required_if: SeriesType[1] == "GATED"
    sentence: 1ac4cefdf044
    paragraph: para_401a59a2-3eb1-4b54-bb9e-60c19230509b
  - module: nm_pet_patient_orientation
    entity: Series
    usage: M
    paragraph: para_a13cbe59-030d-409b-a642-04d142ace6e1
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_1fa88a73-ad2a-4530-b63e-f50e01be7a45
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_1ea70cc7-163a-4e1b-ae3e-9540561fffe1
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_7403f549-e985-4a8d-8604-4f28bbdb055c
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_16ec3983-afff-479a-99ac-c39a8dd0a04a
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_3445a62c-a196-4aca-bdbc-14efcad80dd0
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_a1bea43e-0e6e-4664-8863-f6a328b1d905
  - module: image_plane
    entity: Image
    usage: M
    paragraph: para_af5c2781-b43d-4a75-bafc-8ff720031e8e
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_b904e60e-92c3-4a95-9b08-da871bce1c9a
  - module: device
    entity: Image
    usage: U
    paragraph: para_80dc516d-33dd-4027-9f81-94270f5cac68
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_85f8031f-2a54-4339-a479-439030e775bf
  - module: pet_image
    entity: Image
    usage: M
    paragraph: para_6ada41f1-35c3-4d29-a701-289b0c30da19
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_e8c01b76-953f-4e05-94bf-dd8f7186992d
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_19f41c4d-84d2-4db1-bf7e-00e41a59228e
  - module: acquisition_context
    entity: Image
    usage: U
    paragraph: para_619c35b8-8b5f-4739-b587-e1252913d66e
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_784761e5-a756-47c8-9850-889dda78dbd7
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_1dbe74bd-70f1-4cad-a30f-46cb9afcf65d
