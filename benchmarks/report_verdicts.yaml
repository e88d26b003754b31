# Model-labelled: each disagreement of `make reports`, settled by the text in
# ../shared/standard/nema and by the file. A passage without a part is in PS3.16.
# The verdicts are those of verdicts.yaml. PixelMed numbers the rows as an earlier edition did.
iodc:
  - verdict: error
    why: >-
      Items that belong below another stand beside it, which also gives a CONTAINER a property
      (PS3.3 Table A.35.8-2). The other items are nowhere, and their rows are M, or MC without a
      Fluoro Mode.
    kinds:
      - "10001/[37] template-missing"
      - 10002/4 template-missing
      - 10003/16 template-missing
      - 10003B/7 template-missing
      - 1004/1 template-missing
      - TREE sr-content
    files: [openREM/RF-RDSR-Canon-Alphenix-rotational.dcm]
  - verdict: error
    why: Entrance Exposure at RP is for mammography only (IFF), and this is projection X-ray.
    kinds: [10003/21 template-not-allowed]
    files: [openREM/RF-RDSR-Eurocolumbus.dcm]
  - verdict: error
    why: The events have no KVP, whose row is M.
    kinds: [10003B/11 template-missing]
    files: [openREM/RF-No-kVp-and-others.dcm]
  - verdict: error
    why: >-
      Events have neither Exposure nor Exposure Time, and some have a Pulse Rate without the Fluoro
      Mode that it depends on (IFF).
    kinds: [10003B/14 template-missing, 10003B/6 template-not-allowed]
    files: [PySkinDose/philips_allura_clarity_*]
  - verdict: error
    why: The row's units are an EV, and the file has another code, such as Gym2 for Gy.m2 (6.1.9.1).
    kinds:
      - 10004/4 template-code
      - 10012/3 template-code
      - 10013/13 template-code
      - 10013/26 template-code
      - 10015/6 template-code
      - 10015/15 template-code
      - 10024/5 template-code
    files:
      - PySkinDose/siemens_axiom_*
      - openREM/Dual-RDSR-RF.dcm
      - openREM/CT-RDSR-SpectrumDynamics.dcm
      - openREM/NM-RRDSR-Siemens-Extended.dcm
  - verdict: error
    why: No alert or notification value is configured, so none is exceeded, and the rows have IFF.
    kinds: [10015/8 template-not-allowed, 10015/17 template-not-allowed]
    files: [openREM/CT-RDSR-SpectrumDynamics.dcm]
  - verdict: error
    why: >-
      The volume stands before the start in a template whose order is significant, the DCM code
      121050 is given as SCT, and the observer's name is TEXT.
    kinds: [10022/9 template-order, 10024/18 template-missing, 1003/1 template-item]
    files: [openREM/NM-RRDSR-Siemens-Extended.dcm]
  - verdict: error
    why: >-
      A CONTAINER has a property, or a PNAME as its context, and the IOD's table has neither (PS3.3
      Tables A.35.8-2 and A.35.14-2).
    kinds: [TREE sr-content]
    files: [openREM/CT-RDSR-SpectrumDynamics.dcm, openREM/NM-RRDSR-Siemens-Extended.dcm]
PixelMed:
  - verdict: no error
    why: The group is extensible (7.2.3) or a baseline.
    kinds: [10003/17 code, "10003B/2[06] code", 1500/4 code]
    files: [openREM/RF-RDSR-GE.dcm, openREM/RF-RDSR-Eurocolumbus.dcm, dcmjs/*]
  - verdict: no error
    why: A retired code may still be sent (8.3).
    kinds: [10003B other]
    files: [PySkinDose/siemens_axiom_*, openREM/Dual-RDSR-RF.dcm]
  - verdict: no error
    why: The row has this SCT code. PixelMed wants the SRT code that it replaced.
    kinds: [10011/2 code]
    files: [valid_reports/tid10011.dcm]
  - verdict: no error
    why: The two Reference Point Definitions are in TID 10003 row 22 and TID 10003B row 2.
    kinds: [10003B/2 count]
    files: [openREM/RF-RDSR-Eurocolumbus.dcm]
  - verdict: no error
    why: A UC row may have no number (6.1.7.1), and then needs no units (6.1.9.1).
    kinds: ["10003C/[23] no-value", "10003C/[23] units"]
    files: [openREM/RF-RDSR-GE.dcm]
  - verdict: warning
    why: A mandatory number may be empty for a failure (6.1.7.1), and the file gives no reason.
    kinds: ["10004/? no-value", "10004/? units"]
    files: [openREM/DX-RDSR-Canon_CXDI_noDAP.dcm]
  - verdict: elsewhere
    why: These are rows 1 and 4 in 2024c.
    kinds: ["10004/[36] units"]
    files: [PySkinDose/siemens_axiom_*, openREM/Dual-RDSR-RF.dcm]
  - verdict: elsewhere
    why: One of several rows is needed, and iodc reports the first.
    kinds: [10003B/15 absent, "10004/1[12] absent", 10007/6 absent, "1500/1[02] absent"]
    files: [openREM/RF-No-kVp-and-others.dcm, openREM/RF-RDSR-GE.dcm, reports/tid1500_empty.dcm]
  - verdict: elsewhere
    why: The attribute that holds the value is absent or empty, which iodc reports by PS3.3.
    kinds: [10013/3 code, 1020/1 no-value, 300/1 no-value]
    files:
      - openREM/CT-RDSR-Philips_BigBore4DCT.dcm
      - openREM/CT-RDSR-Toshiba_MultiValSD.dcm
      - openREM/RF-No-kVp-and-others.dcm
      - dcmjs/structured_report.dcm
  - verdict: elsewhere
    why: iodc reports the relationship, the lack of an image or the missing target by PS3.3.
    kinds: ["* relationship", 1410/6 absent, 1501/10D absent]
    files:
      - reports/illegal_relationship.dcm
      - reports/scoord_without_image.dcm
      - reports/target_missing.dcm
  - verdict: no error
    why: The item is a property of the measurement (TID 310), and no modifier.
    kinds: [1419/6 relationship, 300/2 relationship]
    files: [highdicom/sr_document.dcm, highdicom/detailed.dcm, highdicom/mixed.dcm]
  - verdict: no error
    why: Each group follows one of TIDs 1410, 1411 and 1501. PixelMed holds it to the others too.
    kinds: ["141[01]/* absent", "141[01]/* present", 1419/5 relationship]
    files: [highdicom/mixed.dcm]
