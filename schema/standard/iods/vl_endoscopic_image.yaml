# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VL Endoscopic Image
table: A.32.1-1
section: A.32.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_0cb90676-121f-4def-8de7-9cb03c5b847a
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_59f16452-8693-4a84-9a1c-143e2ae5053a
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_757afd1a-5f62-4968-9d41-bf334a739a6a
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_336840c2-15f8-423b-a1f9-40f4db2b5f24
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_0ff6d777-65f0-463d-b329-ccaa667bf75d
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_84bd2fb4-fb87-4a38-9ff6-dc1a54958107
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_9455de94-941a-4bb4-b7ca-daa0370c90c4
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_35824eb2-4f4e-4c8f-b1b1-738ee6dc7053
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_5000f5f0-eae2-4c38-a09a-868fa0a7ecb7
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_4f7c68ff-b728-4e07-9cb2-caacf179390c
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_84b5d811-b75e-4a07-aa17-93ce63b032e8
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_c9fc20ae-e9b5-4171-b38e-aada128b32f9
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_f64112d0-da35-42aa-ac39-378bad33bb6e
  - module: device
    entity: Image
    usage: U
    paragraph: para_1eea8ee0-ee31-4df0-b1ef-75ef7bbb4a7e
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_ad55dba0-c25d-48b6-9f75-fd7b97581b9f
  - module: vl_image
    entity: Image
    usage: M
    paragraph: para_0c327fc4-fd95-4c41-83bb-bc2457be446f
  - module: overlay_plane
    entity: Image
    usage: U
    paragraph: para_3e8bf353-0ac0-4c7b-b68e-0bc95307de5d
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_45a19d55-60e0-4be0-aa9e-2fad196db5f8
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_12f71ced-358e-4a89-bf5f-95ac3eb5ed12
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_e86b463d-435c-4d3b-99e0-d0ba17a0ed5e
