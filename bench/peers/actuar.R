# The workloads in R's actuar, each tuned by hand with the answer known: the smallest grid of 2^k
# steps that meets the accuracy, an interpolated quantile, and TVaR from the mean less the LEV.
# Prints a line for each: its number, the median milliseconds, and the answers.
suppressPackageStartupMessages(library(actuar))

# S at each point of a compound's grid. The recursion stops at the grid's end, and warns that it did.
survival <- function(masses, step, points, ...) {
  cdf <- suppressWarnings(
    aggregateDist("recursive", model.sev = masses, x.scale = step, maxit = points, tol = 1e-12, ...)
  )
  1 - cdf(step * (seq_len(points) - 1))
}

quantile_and_tvar <- function(tail, step, p, mean) {
  past <- which(tail <= 1 - p)[1]
  share <- (tail[past - 1] - (1 - p)) / (tail[past - 1] - tail[past])
  quantile <- step * (past - 1.5 + share)
  lev <- sum(tail * pmin(pmax(quantile - step * (seq_along(tail) - 1), 0), step))
  c(quantile, quantile + (mean - lev) / (1 - p))
}

light_tail <- function() {
  step <- 460000 / 2^12
  masses <- discretize(pweibull(x, 1.5, 1e4), 0, 800 * step, step, "unbiased", levweibull(x, 1.5, 1e4))
  tail <- survival(masses, step, 2^12, model.freq = "negative binomial", size = 20, prob = 1 / 2.25)
  quantile_and_tvar(tail, step, 0.995, 25 * mweibull(1, 1.5, 1e4))
}

heavy_tail <- function() {
  step <- 6000 / 2^11
  masses <- discretize(plnorm(x, 0, 2), 0, 6000, step, "unbiased", levlnorm(x, 0, 2))
  tail <- survival(masses, step, 2^11, model.freq = "poisson", lambda = 100)
  quantile_and_tvar(tail, step, 0.999, 100 * mlnorm(1, 0, 2))
}

attachments <- 1000 * seq_len(10000)
layers <- function() {
  costs <- levlnorm(attachments + 250000, 8.9146, 1.7826) - levlnorm(attachments, 8.9146, 1.7826)
  c(costs[1], costs[10000], sum(costs))
}

claim <- 0:9999
truncation <- c(0, 1000, 5000, 25000)[claim %% 4 + 1]
censoring <- c(1e5, 2.5e5, 1e6)[claim %% 3 + 1]
losses <- (truncation + 20000) * (((7919 * claim) %% 10000 + 0.5) / 10000)^(-1 / 1.8) - 20000
censored_fit <- function() {
  open <- losses < censoring
  cost <- function(logs) {
    shape <- exp(logs[1])
    scale <- exp(logs[2])
    beyond <- function(x) sum(ppareto(x, shape, scale, lower.tail = FALSE, log.p = TRUE))
    beyond(truncation) - beyond(censoring[!open]) - sum(dpareto(losses[open], shape, scale, log = TRUE))
  }
  start <- log(c(2, median(losses)))
  exp(optim(start, cost, method = "L-BFGS-B", control = list(factr = 1e3, ndeps = c(1e-5, 1e-5)))$par)
}

treaty <- function() {
  step <- 16e6 / 2^10
  slices <- diff(levpareto1(1e6 + seq(0, 4e6, step), 1.5, 5e5)) / step
  tail <- survival(-diff(c(1, slices, 0)), step, 2^10, model.freq = "poisson", lambda = 3)
  layer <- function(width) step * sum(tail[1e6 / step + seq_len(width / step)])
  c(layer(12e6), layer(12e6) / (1 + layer(8e6) / 4e6))
}

# Workload 3 is left out: at 100,000 claims the recursion underflows before it starts.
workloads <- list(`1` = light_tail, `2` = heavy_tail, `4` = layers, `5` = censored_fit, `6` = treaty)
for (number in names(workloads)) {
  answers <- workloads[[number]]()
  times <- replicate(21, {
    start <- Sys.time()
    workloads[[number]]()
    1000 * as.numeric(Sys.time() - start, units = "secs")
  })
  cat(number, median(times), format(answers, digits = 15), "\n")
}
