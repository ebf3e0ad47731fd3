/** The labels that the workflows and the guides go by. */
export const STARTER_LABELS = `# The repository's labels, by group. Product labels come from products.yml.
source:
  description: Where the issue or pull request came from.
  color: '#9370DB'
  labels:
    source:auto-detected: Opened by a check that noticed a change
    source:sync: Copied in from another repository
    source:manual: Opened by a person

waiting:
  description: Who has to answer before the work can go on.
  color: '#FF8C00'
  labels:
    waiting:engineering: Needs an answer from an engineer
    waiting:product: Needs a product decision

workflow:
  description: Switches for the automation.
  labels:
    agent-ready:
      color: '#00FF00'
      description: Clear enough for an assistant to do alone
    skip-review:
      color: '#1E90FF'
      description: Turns the automated review off for this pull request

review:
  description: The outcome of a review. People apply these.
  exclusive: true
  labels:
    review:approved:
      color: '#28A745'
      description: Reviewed, with nothing blocking
    review:changes-requested:
      color: '#DC3545'
      description: Has blocking findings
    review:needs-human:
      color: '#FFC107'
      description: Needs a person's judgement
`;
