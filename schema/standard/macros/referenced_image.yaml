# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Referenced Image
table: C.7.6.16-6
section: C.7.6.16.2.5
attributes:
  - keyword: ReferencedImageSequence
    type: 2
    items: 0-n
    paragraph: para_9ea47561-5505-4bd5-8122-5cc2211ac857
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_be291764-e4ed-45a7-90b0-7e6aa8c13388
      - keyword: PurposeOfReferenceCodeSequence
        type: 1C
        required_if: top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.128.1"
        otherwise: allowed
        sentence: 995a2a82f150
        items: 1
        paragraph: para_b1a049cf-453a-42b7-9ee7-5a3de769c20e
        attributes:
          - include: code_sequence
            paragraph: para_798e3224-8b34-4b68-8bf7-563de1a27d64
