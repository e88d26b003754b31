# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Measurement Statistical Properties
extensible: true
ordered: true
parameters:
  - RefAuthority
rows:
  - row: "1"
    type: NUM
    concept: DCID 221
    vm: 1-n
    requirement: M
    paragraph: para_9d0808ae-fc21-4a50-8aed-8588d2f31eda
  - row: "2"
    type: TEXT
    concept: EV (121405, DCM, "Population description")
    requirement: U
    paragraph: para_8cf9a7e9-0ca1-49ae-9c1d-755fa47efa56
  - row: "3"
    type: TEXT
    concept: EV (121406, DCM, "Reference Authority")
    requirement: UC
    forbidden_if: present(row("4"))
    sentence: a57447a101ee
    paragraph: para_86157c95-88c6-4f08-a9c0-65f73f06bbc1
  - row: "4"
    type: CODE
    concept: EV (121406, DCM, "Reference Authority")
    requirement: UC
    forbidden_if: present(row("3"))
    sentence: f0766197c6e3
    values: $RefAuthority
    paragraph: para_acf704b8-6ef5-4c1b-be44-2fc6a8a8cf6d
