# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Radiopharmaceutical Radiation Dose SR
table: A.35.14-1
section: A.35.14.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_a96d3c30-2d1c-4094-b122-6a78773337c0
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_f855b27e-b443-48f8-bef9-67582aea8023
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_f9e9d1c2-e6c4-4a8b-8199-8bc6cbce630c
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_4f421e27-c978-4060-a57f-e9f97a86e01f
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_2cc3909f-d74e-4317-9651-bd4691a78058
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_e9dad934-a7a1-43b2-a216-8e4fc54570f6
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_e399c8c8-b934-43a7-93bc-33f88e1b5eea
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    otherwise: allowed
    sentence: "0b306356a485"
    paragraph: para_357211b8-b519-4c8f-9de3-029f2aab33ec
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d3a6a8f9-8d4f-4a15-97b1-06fdff9b9df9
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_e2209ba7-933f-4872-81e5-ec6cbc26680f
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_b072f9ab-721c-4600-ad13-1a5ec73109bb
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_ad346a4a-657a-4a4e-84cf-e3ed968fd325
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_1582079a-6a80-45cd-8f09-ec5667b00d3a
